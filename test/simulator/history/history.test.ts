import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Position } from '../../../simulator/history/checkpoints';
import { History, HISTORY_LIMITS } from '../../../simulator/history/history';
import { machineOf } from '../../support/machine';
import { seeded } from '../../support/random';
import { LINE } from '../debug/programs';

function runTo(history: History, time: number) {
  while (history.run(time, history.position.moment + 100) === 'moment');
}

function seek(history: History, position: Position) {
  Array.from(history.seek(position));
}

const INPUTS = ['ifStart = 1', 'ifStart = 0', 'mode = 2', 'EMRG Axis', 'RESUME Axis', 'Axis:plant.lag = 20'];

describe('the history', () => {
  it('reaches every earlier position exactly, however few checkpoints it may keep', () => {
    const legs = fc.array(fc.tuple(fc.nat(3000), fc.constantFrom(...INPUTS)), { minLength: 1, maxLength: 12 });
    fc.assert(
      fc.property(legs, fc.integer({ min: 2, max: 20 }), fc.array(fc.nat(), { minLength: 5 }), (run, count, visits) => {
        const { machine, act } = machineOf(LINE);
        const history = new History(machine, [], { ...HISTORY_LIMITS, count, spacing: 1 });
        const passed = run.flatMap(([moments, statement]) => {
          for (const end = machine.moment + moments; machine.moment < end;) {
            history.run(Infinity, Math.min(end, machine.moment + 500));
          }
          const before = { position: history.position, state: machine.snapshot() };
          history.give({ apply: () => act(statement) });
          return [before, { position: history.position, state: machine.snapshot() }];
        });
        for (const visit of visits) {
          const { position, state } = passed[visit % passed.length];
          seek(history, position);
          expect(Buffer.from(machine.snapshot().cells.buffer).equals(Buffer.from(state.cells.buffer))).toBe(true);
        }
      }),
      seeded(25),
    );
  });

  function filling(rewritten: number, bytes: number) {
    const { machine, read } = machineOf({
      'FILL.CNF': 'GLOBAL\n  i L\nARRGBL\n  data L 20000\nEND\n',
      'FILL.MOD': `MAIN:\n  i = i + 1\n  data[(i * 997) % ${rewritten} + 1] = i\n  WAIT 1\n  JUMP MAIN\nEND\n`,
    });
    return { read, history: new History(machine, [], { ...HISTORY_LIMITS, bytes, spacing: 1 }) };
  }

  it('stays within its memory, and still reaches the start', () => {
    const { history, read } = filling(20_000, 1_000_000);
    runTo(history, 7);
    const early = history.position;
    for (let time = 10_000; time <= 200_000; time += 10_000) {
      runTo(history, time);
      expect(history.checkpoints.bytes).toBeLessThanOrEqual(1_000_000);
    }
    seek(history, early);
    expect(read('i')).toBe(7);
  });

  it('holds once the parts of an array that do not change', () => {
    const { history } = filling(10, Infinity);
    runTo(history, 100_000);
    // About 25 checkpoints, of 160 kB each if nothing were shared.
    expect(history.checkpoints.last(() => true).time).toBeGreaterThan(90_000);
    expect(history.checkpoints.bytes).toBeLessThan(1_000_000);
  });

  it('forgets the oldest inputs past its limit, and the time before them', () => {
    const { machine, act, read } = machineOf(LINE);
    const history = new History(machine, [], { ...HISTORY_LIMITS, inputs: 100, spacing: 1 });
    for (let count = 1; count <= 500; count++) {
      runTo(history, 20 * count);
      history.give({ apply: () => act('kept = kept + 1') });
    }
    expect(history.inputs()).toBeUndefined();
    const { first } = history.checkpoints;
    expect(first.inputs).toBeGreaterThanOrEqual(400);
    seek(history, first);
    expect(read('kept')).toBe(first.inputs);
    runTo(history, 10_000);
    expect(read('kept')).toBe(500);
  });
});
