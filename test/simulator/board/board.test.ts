import { expect, test } from 'vitest';
import { boardOf } from '../../support/blocks';
import { runTest, testFileOf } from '../../support/test-file';

const CALLS = 'J1.20 ; D5 ; J0.1 ; # Shot ; .020 J1.30 ; J2 ; .030 VA1500AC20P300_W0.50B1.17 ; LA10F900 ; J2';

test('a trap stops before its block, once for each entry, and the stack names the calls', () => {
  const { machine, get } = boardOf(CALLS);
  machine.traps[machine.statements.findIndex(({ line }) => line === 6)] = 1;
  machine.observer.beforeStatement = () => true;
  expect(machine.run(100)).toBe('observer');
  expect([get('BLOCK'), get('IO17'), machine.callDepth(0)]).toEqual([30, 0, 2]);
  expect(machine.tasks()[0].frames.map(({ name, line }) => `${name}:${line}`)).toEqual([
    '.030 Subroutine:6',
    '.020 Shot:4',
    'shot:0',
  ]);
  let asked = 0;
  machine.observer.beforeStatement = () => ++asked < 0;
  machine.run(100);
  expect(asked).toBe(1);
  expect(machine.tasks()[0]).toMatchObject({ state: 'waiting', detail: 'waits for the move of axis 1' });
});

test('a loop with no waiting block can be stopped in the middle of a tick', () => {
  const { machine } = boardOf('D0 ; J0.1');
  expect(machine.run(Infinity, 77)).toBe('moment');
  expect([machine.moment, machine.time]).toEqual([77, 2]);
});

test('a snapshot from any moment leads to the same state', () => {
  const whole = boardOf(CALLS).run(900).machine.snapshot();
  const other = boardOf(CALLS).machine;
  for (const moment of [0, 3, 250, 777, 1200]) {
    const { machine } = boardOf(CALLS);
    machine.run(900, moment);
    other.restore(machine.snapshot());
    other.run(900);
    expect(other.snapshot()).toEqual(whole);
  }
});

test('a force holds against the program', () => {
  const board = boardOf('D0_B0.17 ; UV1=1_I1.17 ; END');
  board.machine.forces.force(board.machine.names.variable(['io17']), 0, 1);
  expect(board.run(2).read('V1 IO17')).toEqual([1, 1]);
});

test('a power cycle loads the file again and clears a fault', () => {
  const board = boardOf('V1=5 ; UV1=V1+1 ; D3').run(10);
  expect(board.read('V1 V316')).toEqual([6, 103]);
  board.machine.powerCycle();
  expect(board.run(1).read('V1 V316 BLOCK')).toEqual([6, 0, 2]);
});

test('setting BLOCK jumps there, even after END', () => {
  expect(boardOf('END ; .040 UV1=1 ; END').run(5).set('BLOCK = 40').run(1).get('V1')).toBe(1);
});

test('the scopes list what the file mentions, by its own names', () => {
  const { groups } = boardOf('# 50 == Go ; V100=1 # shots ; UV100=N12_I1.50B1.17').machine;
  const labels = Object.fromEntries(groups.map(({ name, variables }) => [name, variables.map(({ label }) => label)]));
  expect(labels).toMatchObject({
    Variables: ['V100 shots', 'V315 warning code', 'V316 fatal code'],
    Axes: ['A1', 'F1', 'A2', 'F2'],
    DACs: ['D1', 'D2', 'D3', 'D4'],
    'Analog inputs': expect.arrayContaining(['N1', 'N12']),
    'I/O: inputs': ['IO50 Go'],
    'I/O: outputs': ['IO17'],
  });
});

test.each([
  ['V512 = 1', /has no V512/],
  ['A3:plant.lag = 1', /has no A3:plant.lag/],
  ['A1:plant.mass = 1', /no setting mass/],
  ['A1:plant.valve = 5', /from 1 to 4/],
  ['BLOCK = 204', /from 1 to 203/],
  ['F1 = 5', /F1/],
  ['START A1', /no commands/],
])('%s is refused', (action, message) => expect(() => boardOf('END').set(action)).toThrow(message));

test('a wrong plant in qmove.json is refused', () => {
  expect(() => boardOf('END', { plant: { A1: { lag: -1 } } })).toThrow(/qmove.json.*lag cannot be -1/);
  expect(() => boardOf('END', { plant: { Axis: { lag: 1 } } })).toThrow(/Axis does not exist/);
});

test.each([
  ['TRUE', 1],
  ['false', 0],
  ['H1F40', 8000],
  ['hFFFFFFFF', -1],
  ['p01', 400],
  ['P1:PLANT.FULLSPEED', 10_000],
  ['IO999', 0],
])('the checker accepts %s in a test, and the board reads it as %d', (name, value) => {
  const file = testFileOf(`TEST t\nA1 = 400\nEXPECT ${name} EQ ${value}\nENDTEST`, { 'shot.blk': '.001 END' });
  expect(file.diagnostics).toEqual([]);
  expect(runTest(file, file.syntax.tests[0]).failure).toBeUndefined();
});
