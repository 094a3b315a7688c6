import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../language/limits';
import { machineOf } from '../../support/machine';
import { after, tasks } from './support';

describe('memory', () => {
  it('indexes arrays and data groups from 1', () => {
    const { run, read } = tasks('list[1] = 5 | list[4] = 6 | speed[3] = 7 | length[2, 5] = 8 | length[3, 1] = 9');
    run(1);
    const names = ['list[1]', 'list[2]', 'list[4]', 'speed[3]', 'length[2, 5]', 'length[3, 1]', 'length[2, 1]'];
    expect(names.map(read)).toEqual([5, 0, 6, 7, 8, 9, 0]);
  });

  it('gives names with one address one line, and a byte eight of them', () => {
    const { run, read, act } = tasks('a = also | c = port | SETOUT second | SETOUT lamp | RESOUT lamp');
    act('go = 1');
    act('third = 1');
    run(1);
    expect(['a', 'c', 'lamps'].map(read)).toEqual([1, 0b101, 0b10]);
  });

  it.each([
    ['B', 8],
    ['W', 16],
    ['L', 32],
  ])('gives a group of type %s %i lines, of which the last is its sign', (type, count) => {
    const section = (kind: string, name: string) => [
      `${name} ${type} 2.${kind}01`,
      ...[1, 2, count, count + 1].map((line) => `${name}${line} F 2.${kind}${line}`),
    ];
    const { run, read, act } = machineOf({
      'M.CNF': ['GLOBAL', 'seen L', 'INPUT', ...section('INP', 'key'), 'OUTPUT', ...section('OUT', 'led')].join('\n'),
      'T.MOD': 'seen = key\nled = key + 1',
    });
    for (const line of [1, count, count + 1]) act(`key${line} = 1`);
    run(1);
    expect(read('seen')).toBe(1 - 2 ** (count - 1));
    expect([1, 2, count, count + 1].map((line) => read(`led${line}`))).toEqual([0, 1, 1, 0]);
  });

  it('keeps apart the elements of a member that is not described, and wraps its index at 256', () => {
    const { run, read } = tasks(
      'i = 2 | Panel:led[1] = 5 | Panel:led[i] = 6 | Panel:key = 7 | a = Panel:led[i - 1] | c = Panel:led[i + 256]',
    );
    run(1);
    expect(['a', 'c', 'Panel:led[2]', 'Panel:led[3]', 'Panel:key'].map(read)).toEqual([5, 6, 6, 0, 7]);
  });

  it('keeps what is written to a device that is not described, and to QMOVE', () => {
    expect(after('Panel:key = 4 | ANY Panel | QMOVE:x = 3 | a = Panel.KEY * 10 + qmove.X', 'a')).toBe(43);
  });

  it('gives each unit its own variables, and shares those marked so', () => {
    const { run, read } = tasks(
      'GLOBAL | own L | total L OUT | BEGIN | own = 1 | total = 5 | END',
      'GLOBAL | own L | BEGIN | own = T1.total + 1 | END',
    );
    run(1);
    expect(['T1.own', 'T2.own', 'total'].map(read)).toEqual([1, 6, 5]);
  });

  it('keeps only what is retentive over a power cycle, and starts the tasks again', () => {
    const { machine, run, read, act } = tasks('c = c + 1 | kept = kept + 1 | WAIT 0');
    run(3);
    for (const name of ['a', 'list[1]', 'saved[2]', 'length[1, 1]', 'lamp', 'go']) act(`${name} = 1`);
    act('delay = 500');
    machine.powerCycle();
    run(1);
    const names = ['a', 'list[1]', 'lamp', 'saved[2]', 'length[1, 1]', 'go', 'delay', 'c', 'kept', 'TIME'];
    expect(names.map(read)).toEqual([0, 0, 0, 1, 1, 1, 1, 1, 2, 4]);
  });

  it('holds a forced value against the program', () => {
    const { machine, run, read } = tasks('top: | a = 1 | c = a | WAIT 1 | JUMP top');
    machine.forces.force(machine.names.variable(['a']), 0, 7);
    run(2);
    expect([read('a'), read('c')]).toEqual([7, 7]);
    machine.forces.release(machine.names.variable(['a']), 0);
    run(1);
    expect(read('c')).toBe(1);
  });

  it('refuses arrays that together pass the limit of elements, and names the largest', () => {
    const withLarge = (count: number) => machineOf({ 'M.CNF': `ARRSYS\nsmall B 10\nARRGBL\nlarge B ${count}` });
    const room = LIMITS.arrayElements - 10;
    expect(withLarge(room).read(`large[${room}]`)).toBe(0);
    expect(() => withLarge(room + 1)).toThrow(
      `past the limit of ${LIMITS.arrayElements} that can be simulated. The largest is large.`,
    );
  });
});
