import { describe, expect, it } from 'vitest';
import { declarationOf, eventsOf, type Positioner, readyAxis, rigOf } from './rig';

/** Runs a task, whose first line is number 2, on an initialised axis. */
function eventsOfTask(type: Positioner, lines: string[], declaration = declarationOf(type)): string[] {
  const rig = readyAxis(type, {}, declaration, { 'T.MOD': ['WAIT Axis:st_init', ...lines, 'END'].join('\n') });
  rig.run(5000);
  return eventsOf(rig);
}

const MOVING = ['START Axis', 'WAIT Axis:posit GT 200'];

describe('command-refused', () => {
  it('comes at the sample, with the line and the task that sent the command', () => {
    const rig = rigOf(declarationOf('EANPOS', 10), { 'A.MOD': 'END', 'B.MOD': '; too early\nSTART Axis\nEND' });
    rig.run(50);
    expect(rig.events).toEqual([
      {
        code: 'command-refused',
        message: 'START Axis was refused. It needs st_init = 1 (it is 0).',
        time: 10,
        source: { file: '/project/B.MOD', line: 1 },
        task: 1,
      },
    ]);
  });

  it.each<[Positioner, string[], string]>([
    ['EANPOS', ['EMRG Axis', 'CALON Axis', 'MANFW Axis'], 'st_emrg = 0 (it is 1), st_cal = 0 (it is 1)'],
    ['EANPOS', [...MOVING, 'START Axis'], 'st_still = 1 (it is 0)'],
    ['EPICPOS', [...MOVING, 'REGOFF Axis'], 'st_still = 1 (it is 0)'],
    ['EPICPOS', [...MOVING, 'PRESET Axis'], 'st_still = 1 (it is 0) or st_prson = 1 (it is 0)'],
    ['OOPOS2', ['Axis:posit = -10005', 'MANSBW Axis'], 'posit > minpos (they are -10005 and -10000)'],
  ])('%s, after %j, needs %s', (type, lines, needs) => {
    expect(eventsOfTask(type, lines)).toEqual([
      `${lines.length + 1} command-refused: ${lines.at(-1)} was refused. It needs ${needs}.`,
    ]);
  });

  it.each<[Positioner, string]>([
    ['EANPOS', 'INIT RESUME REGON CALOFF STOP'],
    ['EPICPOS', 'INIT RESUME REGON CALOFF STOP'],
    ['OOPOS2', 'INIT REGON STOP'],
  ])('%s says nothing of a redundant %s', (type, commands) => {
    expect(
      eventsOfTask(
        type,
        commands.split(' ').map((command) => `${command} Axis`),
      ),
    ).toEqual([]);
  });
});

describe('out-of-range', () => {
  it('judges the value before it wraps, and stores what is left of it', () => {
    const rig = readyAxis('EANPOS');
    rig.act('Axis:taccdec = 65536 + 7');
    expect(rig.read('Axis:taccdec')).toBe(7);
    expect(eventsOf(rig)).toEqual([expect.stringContaining('out-of-range: Axis:taccdec = 65543 is outside 0 to 999')]);
  });

  it('takes a bound from another member, once that has been written', () => {
    const rig = rigOf(declarationOf('EPICPOS'));
    rig.set({ setvel: 900, maxvel: 800 });
    expect(rig.events).toEqual([]);
    rig.set({ setvel: 801 });
    expect(eventsOf(rig)).toEqual([expect.stringContaining('Axis:setvel = 801 is outside 0 to maxvel = 800')]);
  });

  it.each<Positioner>(['EANPOS', 'EPICPOS', 'OOPOS2'])('%s reports a START beyond a limit', (type) => {
    expect(eventsOfTask(type, ['Axis:maxpos = 400', 'START Axis'])).toEqual([
      '3 out-of-range: START Axis asks for 1000, which is beyond maxpos = 400. The axis goes to that limit.',
    ]);
  });
});

describe('write-condition', () => {
  it.each<[Positioner, string[], string]>([
    ['EANPOS', [...MOVING, 'Axis:maxvel = 900'], 'It needs st_still = 1 (it is 0).'],
    ['EANPOS', ['Axis:vout = 5'], 'It needs st_cal = 1 (it is 0).'],
    ['EANPOS', [...MOVING, 'Axis:setpos = 0'], 'only if the axis can stop there without reversing'],
    ['EPICPOS', ['START Axis', 'WAIT NOT Axis:st_still', 'Axis:setvel = 100'], 'only at constant speed'],
  ])('%s, after %j, says: %s', (type, lines, reason) => {
    const events = eventsOfTask(type, lines);
    expect(events).toEqual([expect.stringMatching(`^${lines.length + 1} write-condition`)]);
    expect(events[0]).toContain(reason);
  });

  it("holds OOPOS2's posit until INIT", () => {
    const rig = rigOf(declarationOf('OOPOS2'));
    rig.set({ cntratio: 100000, posit: 70 });
    expect(eventsOf(rig)).toEqual([expect.stringContaining('It needs st_init = 1')]);
    rig.act('INIT Axis');
    rig.run(10);
    expect(rig.read('Axis:posit')).toBe(70);
  });

  it('is silent where a pending command will meet the condition, or the value is the one in use', () => {
    expect(eventsOfTask('EANPOS', ['CALON Axis', 'Axis:vout = 5'])).toEqual([]);
    const refresh = ['START Axis', 'Again:', 'Axis:setvel = 500', 'Axis:setpos = 1000', 'WAIT 1', 'JUMP Again'];
    expect(eventsOfTask('EANPOS', refresh)).toEqual([]);
    expect(eventsOfTask('EPICPOS', refresh)).toEqual([]);
  });
});

describe('lost-command', () => {
  it('is the second DELCNT of a sample', () => {
    expect(eventsOfTask('EPICPOS', ['DELCNT Axis', 'DELCNT Axis'])).toEqual([expect.stringMatching(/^3 lost-command/)]);
  });

  it('is a second START of a sample only if it asks for another move', () => {
    const twice = (setpos: number) => ['Axis:setpos = 500', 'START Axis', `Axis:setpos = ${setpos}`, 'START Axis'];
    expect(eventsOfTask('EPICPOS', twice(600))).toEqual([expect.stringMatching(/^5 lost-command/)]);
    expect(eventsOfTask('EPICPOS', twice(500))).toEqual([]);
  });

  it('is avoided by a read between the two', () => {
    const task = 'WAIT Axis:st_init\nDELCNT Axis\nWAIT Axis:st_init\nDELCNT Axis\nEND';
    const rig = readyAxis('EANPOS', { delta: -100 }, declarationOf('EANPOS', 10), { 'T.MOD': task });
    expect([rig.read('Axis:posit'), rig.events]).toEqual([-200, []]);
  });
});

describe('an axis that cannot do as it is told says why', () => {
  it.each<[Positioner, string, string]>([
    ['EPICPOS', 'Axis:maxvel = 0', 'Axis cannot move: maxvel is 0.'],
    ['EPICPOS', 'Axis:setvel = 0', 'Axis cannot move: setvel is 0.'],
    ['EPICPOS', 'Axis:feedfw = 0', 'Axis cannot move: feedfw is 0.'],
    ['EANPOS', 'Axis:measure = 0', 'Axis cannot move: measure is 0.'],
    ['OOPOS2', 'Axis:cntratio = 0', 'Axis cannot move: cntratio is 0.'],
    [
      'EANPOS',
      'Axis:maxvel = 400',
      'Axis moves with setvel = 500, which is above maxvel = 400: the axis will fall behind.',
    ],
    ['OOPOS2', 'Axis:minpos = 20000', 'Axis has minpos = 20000, maxpos = 10000. minpos must not be above maxpos.'],
  ])('%s, %s: %s', (type, line, message) => {
    expect(eventsOfTask(type, [line, 'START Axis'])).toContain(`3 parameter-conflict: ${message}`);
  });

  it.each([
    ['EANPOS 2 X.X 1 2.INP01 2.AN01', 'has no counter'],
    ['EANPOS 2 2.CNT01 1 2.INP01 X.X', 'has no output'],
    ['EANPOS 2 2.CNT01 1 X.X 2.AN01', 'has no cam input'],
    ['EANPOS 2 2.CNT01 X 2.INP01 2.AN01', 'prsmode 1 needs an interrupt line'],
  ])('%s %s', (declaration, reason) => {
    expect(eventsOfTask('EANPOS', ['Axis:prsmode = 1', 'PRESET Axis'], declaration)).toEqual([
      expect.stringMatching(`^3 resource-conflict: .*${reason}`),
    ]);
  });

  it('reports a following error once, at the command that set the axis going', () => {
    const rig = readyAxis('EANPOS', { maxfollerr: 400, 'plant.jammed': 1 }, undefined, {
      'T.MOD': 'WAIT Axis:st_init\nSTART Axis\nEND',
    });
    rig.run(5000);
    expect(eventsOf(rig)).toEqual([expect.stringMatching(/^2 following-error/)]);
  });
});
