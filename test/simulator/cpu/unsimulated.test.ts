import { describe, expect, it } from 'vitest';
import { tasks } from './support';

describe('what is not simulated', () => {
  it('reports a library call once, and goes on', () => {
    const { run, read, events } = tasks('top: | VC10Calendar(a, list) | c = c + 1 | WAIT 1 | JUMP top');
    run(5);
    expect(events).toMatchObject([{ code: 'not-simulated', time: 1, source: { line: 1 } }]);
    expect(read('c')).toBe(5);
  });

  it('refuses a program with errors, and gives the first', () => {
    expect(() => tasks('a = 1 | nothing = 2 | IF')).toThrow(/3 errors.*T1\.MOD:2:1: nothing is not declared/);
  });
});
