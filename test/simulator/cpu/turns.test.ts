import { describe, expect, it } from 'vitest';
import { after, tasks } from './support';

const counting = (name: string) => `top: | ${name} = ${name} + 1 | WAIT 1 | JUMP top`;

describe('turns', () => {
  it('gives each task one turn a tick, in order', () => {
    const { run, read } = tasks(...[1, 2].map((n) => `top: | a = a * 10 + ${n} | WAIT 1 | JUMP top`));
    run(3);
    expect(read('a')).toBe(121212);
  });

  it('ends the turn at a WAIT that is true already', () => {
    expect([1, 2, 3].map((duration) => after('WAIT 1 | a = 1 | WAIT 1 | a = 2', 'a', duration))).toEqual([0, 1, 2]);
  });

  it('waits inside a SUB, and shows where and for what', () => {
    const { machine, run, act, read } = tasks('CALL hold | a = 1 | END | SUB hold | WAIT go  AND third | ENDSUB');
    run(5);
    expect(machine.tasks()).toMatchObject([
      {
        state: 'waiting',
        detail: 'waits for go  AND third',
        frames: [
          { name: 'hold', line: 4 },
          { name: 'T1', line: 0 },
        ],
      },
    ]);
    act('port = 5');
    run(1);
    expect([read('a'), machine.tasks()[0].state]).toEqual([1, 'finished']);
  });

  it('says that a task at WAIT 1 waits for its turn', () => {
    const { machine, run } = tasks(counting('a'));
    run(1);
    expect(machine.tasks()[0].detail).toBe('waits for its next turn');
  });

  it('runs a timer for its number of ms', () => {
    const { run, read } = tasks('c = delay | delay = 50 | WAIT delay | a = 1');
    run(50);
    expect(['c', 'delay', 'delay:remain', 'a'].map(read)).toEqual([1, 0, 1, 0]);
    run(1);
    expect(['delay', 'delay:remain', 'a'].map(read)).toEqual([1, 0, 1]);
  });
});

describe('task control', () => {
  it('parks a task until another resumes it', () => {
    const { machine, run, read, act } = tasks('a = 1 | SUSPEND | a = 2', 'WAIT go | RESUME T1');
    run(5);
    expect([read('a'), machine.tasks()[0].state]).toEqual([1, 'suspended']);
    act('go = 1');
    run(2);
    expect(read('a')).toBe(2);
  });

  it('suspends a later task before its turn in the same tick', () => {
    const { run, read } = tasks('WAIT 1 | WAIT 1 | SUSPEND T2', counting('a'));
    run(10);
    expect(read('a')).toBe(2);
  });

  it('restarts a task from its first line, out of any call', () => {
    const { machine, run, read } = tasks('a = a + 1 | CALL hold | SUB hold | WAIT go | ENDSUB', 'WAIT 1 | RESTART T1');
    run(5);
    expect([read('a'), machine.callDepth(0)]).toEqual([2, 1]);
  });

  it('lets time pass when a task restarts itself', () => {
    expect(after('a = a + 1 | RESTART T1', 'a', 4)).toBe(4);
  });
});

describe('a pending command', () => {
  it('parks the task that reads the device, until the sample', () => {
    const { machine, run, read } = tasks('INIT Axis | c = 1 | Axis:toll = 3 | a = Axis:st_init + 1', counting('i'));
    run(3);
    expect(['c', 'Axis:toll', 'a', 'i'].map(read)).toEqual([1, 3, 0, 3]);
    expect(machine.tasks()[0]).toMatchObject({ state: 'parked', frames: [{ line: 3 }] });
    run(1);
    expect(read('a')).toBe(2);
    expect(machine.tasks()[0].state).toBe('finished');
  });

  it('does not starve a reader when an earlier task sends on every tick', () => {
    const { run, read } = tasks(
      'top: | STOP Axis | WAIT 1 | JUMP top',
      'top: | a = a + Axis:st_still | WAIT 1 | JUMP top',
    );
    run(40);
    expect(read('a')).toBe(40 / 4);
  });
});

describe('a long turn', () => {
  const spinning = 'top: | a = a + 1 | IF NOT go | JUMP top | ENDIF';

  it('lets a tick pass for each 1,000 statements, and no other task run', () => {
    const { run, read } = tasks(spinning, counting('c'));
    run(3);
    expect([read('a'), read('c')]).toEqual([3000 / 3, 0]);
  });

  it('lets timers run out', () => {
    const { run, read } = tasks('delay = 10 | WHILE NOT delay | ENDWHILE | a = 1', counting('c'));
    run(11);
    expect([read('a'), read('c')]).toEqual([1, 1]);
  });

  it('is reported once, after 200 ms, and the task goes on', () => {
    const { run, read, act, events } = tasks(spinning, counting('c'));
    run(200);
    expect(events).toEqual([]);
    run(500);
    expect(events).toMatchObject([{ code: 'watchdog', time: 201, task: 0 }]);
    act('go = 1');
    run(1);
    expect(read('c')).toBe(1);
  });
});

describe('the observer', () => {
  it('is asked once before each trapped statement, though the task waits or parks there', () => {
    const { machine, run } = tasks('STOP Axis | a = Axis:posit | WAIT go');
    const asked: number[] = [];
    machine.traps.fill(1);
    machine.observer = { beforeStatement: (statement) => (asked.push(machine.statements[statement].line), false) };
    run(20);
    expect(asked).toEqual([0, 1, 2]);
  });

  it('stops the run straight after the statement that raised an event', () => {
    const { machine, run, read } = tasks('c = 1500 | Axis:taccdec = c | a = 1');
    machine.observer = { onEvent: ({ code }) => code === 'out-of-range' };
    expect([run(5), read('Axis:taccdec'), read('a')]).toEqual(['observer', 1500, 0]);
  });
});
