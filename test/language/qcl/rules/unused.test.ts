import { describe } from 'vitest';
import { cases } from '../support';

describe('unused', () => {
  const config = (text: string) => ({ 'M.CNF': `${text} | END` });
  cases('unused', 'hint', {
    'names of the configuration': {
      ...config('CONST | A 1 ;! | B 2 | GLOBAL | u L ;! | v L | ARRGBL | a2 L B | TIMER | tm ;!'),
      'T.MOD': 'v = a2[1]',
    },
    'labels and SUBs': { ...config(''), 'T.MOD': 'A: ;! | B: | WAIT 1 | JUMP B | SUB WORK ;! | ENDSUB' },
    "a unit's own": { ...config(''), 'A.MOD': 'GLOBAL | u L ;! | v L OUT | BEGIN | END', 'B.MOD': 'WAIT A.v' },
    'not a device that works by being declared': { ...config('INTDEVICE | Panel MMIQ 2'), 'T.MOD': 'END' },
    'not in a configuration with no task yet': config('GLOBAL | u L'),
  });
});
