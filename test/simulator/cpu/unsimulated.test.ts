import { describe, expect, it } from 'vitest';
import { tasks } from './support';

describe('what is not simulated', () => {
  it('reports a library call once, and goes on', () => {
    const { run, read, events } = tasks('top: | VC10Calendar(a, list) | c = c + 1 | WAIT 1 | JUMP top');
    run(5);
    expect(events).toMatchObject([{ code: 'not-simulated', time: 1, source: { line: 1 } }]);
    expect(read('c')).toBe(5);
  });

  it('reads a member of a STRUCT as 0, drops a write to it, and reports each line once', () => {
    const declarations = 'STRUCT Point | x L | ENDSTRUCT | GLOBAL | origin Point';
    const { run, read, events } = tasks(
      `${declarations} | BEGIN | top: | origin.x = 5 | a = a + origin.x + 1 | WAIT 1 | JUMP top | END`,
    );
    run(5);
    expect(read('a')).toBe(5);
    expect(events).toMatchObject([7, 8].map((line) => ({ code: 'not-simulated', time: 1, source: { line } })));
  });

  it('refuses a program with errors, and gives the first', () => {
    expect(() => tasks('a = 1 | nothing = 2 | IF')).toThrow(/3 errors.*T1\.MOD:2:1: nothing is not declared/);
  });
});
