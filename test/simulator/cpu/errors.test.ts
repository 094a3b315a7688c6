import { describe, expect, it } from 'vitest';
import { tasks } from './support';

describe('CPU errors', () => {
  it.each([
    ['c = 5', 'list[c] = 1', /^CPU error 3: .*index 5 of list is outside 1 to 4/],
    ['c = 0', 'i = list[c]', /^CPU error 3/],
    ['c = 4', 'i = speed[c]', /^CPU error 4/],
    ['c = 6', 'i = length[1, c]', /^CPU error 5: .*1 to 5/],
    ['c = 0', 'i = 1 / c', /^CPU error 6/],
    ['c = 0', 'i = 0 AND 1 % c', /^CPU error 6/],
    ['s = 0', 'd = 1.5 / s', /^CPU error 6/],
    ['c = 0', 'i = MULDIV(1, 2, c)', /^CPU error 6/],
  ])('%s, then %s, stops every task on that line', (setUp, faulty, message) => {
    // The WAIT hides the value from the checker, which would refuse the program.
    const { machine, events, run, read } = tasks(`${setUp} | WAIT 1 | ${faulty} | a = 1`, 'WAIT 1 | a = 2');
    expect(run(10)).toBe('fault');
    expect(events).toEqual([machine.fault]);
    expect(machine.fault).toMatchObject({ code: 'cpu-error', time: 2, task: 0, source: { line: 2 } });
    expect(machine.fault?.message).toMatch(message);
    expect([read('a'), machine.time, run(1)]).toEqual([0, 2, 'fault']);
  });

  it('allows 64 nested calls and no more', () => {
    const nested = (depth: number) =>
      tasks(`CALL down | END | SUB down | a = a + 1 | IF a LT ${depth} | CALL down | ENDIF | ENDSUB`);
    expect(nested(64).run(1)).toBe('time');
    const { machine, run } = nested(65);
    run(1);
    expect(machine.fault?.message).toMatch(/^CPU error 9/);
    expect(machine.tasks()[0].frames).toHaveLength(65);
  });

  it('is cleared by a power cycle', () => {
    const { machine, run, act, read } = tasks('a = 10 / kept');
    run(1);
    act('kept = 2');
    machine.powerCycle();
    expect([run(1), machine.fault, read('a')]).toEqual(['time', undefined, 5]);
  });
});
