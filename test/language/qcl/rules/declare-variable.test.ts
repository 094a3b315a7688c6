import { describe, expect, it } from 'vitest';
import { check, fixed } from '../support';

describe('declaring a missing variable', () => {
  const CONFIG =
    'GLOBAL | \tx L ; a comment | \t    ; that goes on | ; Timers | TIMER | BUS | \t1 1CPUD 01 | \t2 1MIXA 00 | INPUT | \ta F 2.INP03 | END';
  const declared = (code: string) => fixed({ 'M.CNF': CONFIG, 'T.MOD': code }, 'undeclared', -1)['M.CNF'];

  it.each([
    ['count = count + 1', '; that goes on\n\tcount L\n; Timers'],
    ['ratio = 1.5', '\tratio S\n'],
    ['gwCount = 1', '\tgwCount W\n; Timers'],
    ['slQuota = 1', 'SYSTEM\n\tslQuota L\n\nGLOBAL'],
    ['table[12] = table[x]', 'ARRGBL\n\ttable L 12\n\n'],
    ['tmPause = 5', 'TIMER\n\ttmPause\nBUS'],
    ['x = pause:remain', 'TIMER\n\tpause\nBUS'],
    ['WAIT ifStart', '\ta F 2.INP03\n\tifStart F 2.INP04\nEND'],
    ['SETOUT valve', 'OUTPUT\n\tvalve F 2.OUT01\n\nEND'],
  ])('%s', (code, expected) => {
    expect(declared(code)).toContain(expected);
  });

  it('prefers the unit where that has declarations of its own', () => {
    expect(fixed('BEGIN |   count = 1 | END', 'undeclared')['T1.MOD']).toBe(
      'GLOBAL\n  count L\n\nBEGIN\n  count = 1\nEND',
    );
  });

  it('comes after the spelling, and only for what can be a variable', () => {
    expect(check('slSavd = 1', 'undeclared')[0].fixes!.map(({ title }) => title)).toEqual([
      'Change to slSaved',
      'Declare "slSavd L" in SYSTEM of M.CNF',
    ]);
    expect(check('JUMP nowhere | x = Motor:posit', 'undeclared').flatMap(({ fixes }) => fixes ?? [])).toEqual([]);
  });
});
