import { describe, expect, it } from 'vitest';
import { cases, wording } from '../support';

describe('bad-index', () => {
  cases('bad-index', 'warning', {
    'a loop from 0': 'FOR (i = 0, i LT SIZE, 1) | list[i] = 0 ;! | NEXT',
    'a loop from 0 to a variable': 'FOR (i = 0, i LT n, 1) | list[i] = 0 ;! | NEXT',
    'a WHILE from 0': 'i = 0 | WHILE i LT SIZE | list[i] = 0 ;! | i = i + 1 | ENDWHILE',
    'a WHILE that counts down': 'i = 11 | WHILE i GT 1 | list[i - 1] = list[i] ;! | i = i - 1 | ENDWHILE',
  });

  cases('bad-index', 'error', {
    constants: 'list[0] = 1 ;! | x = list[SIZE + 1] ;! | list[1] = list[SIZE]',
    'recipes and steps': 'x = speed[4] ;! | x = length[3, 5] ;! | x = length[0, 1] ;! | x = length[3, 4]',
    'a counter after its loop': 'FOR (i = 1, i LE SIZE, 1) | list[i] = 0 | NEXT | list[i] = 0 ;!',
    'in a condition': 'i = 0 | IF list[i] ;! | ENDIF',
    'inside another index': 'x = list[list[11]] ;!',
    'under the wrong test': 'IF i GT SIZE | list[i] = 0 ;! | ENDIF',
    'a WHILE one too far': 'i = 1 | x = 0 | WHILE i LE SIZE | x = list[i] | i = i + 1 | list[i] = x ;? | ENDWHILE',
    'a step that is written out': 'FOR (i = 1, i LE 11, i = i + 2) | list[i] = 0 ;? | NEXT',
    'not a WHILE that steps first': 'i = 0 | WHILE i LT SIZE | i = i + 1 | list[i] = 0 | ENDWHILE',
    'not a WHILE that may step twice':
      'i = 0 | WHILE i LT 9 | IF go | i = i + 1 | ENDIF | list[i] = 0 | i = i + 1 | ENDWHILE',
    'not a WHILE whose start may change':
      'i = 0 | IF go | i = 1 | ENDIF | WHILE i LT 9 | list[i] = 0 | i = i + 1 | ENDWHILE',
    'a loop one too far': 'FOR (i = 1, i LE SIZE, 1) | list[i] = list[i + 1] ;? | NEXT',
    'not a loop that guards it': 'FOR (i = 0, i LE 20, 1) | IF i GE 1 AND i LE SIZE | list[i] = 0 | ENDIF | NEXT',
    'not a loop that steps short of it':
      'FOR (i = 1, i LT 13, 3) | list[i] = 0 | NEXT | FOR (i = SIZE, i GT 0, -1) | list[i] = 0 | NEXT',
    'not a loop that may break': 'FOR (i = 1, i LE 20, 1) | IF i GT n | BREAK | ENDIF | list[i] = 0 | NEXT',
    'not a variable that the panel may set': 'list[i] = 1 | i = 0 | WAIT go | list[i] = 1',
    'not in code that is switched off': 'IF NONE GT 0 | CALL FILL | ENDIF | END | SUB FILL | list[NONE] = 1 | ENDSUB',
  });

  it('gives the bounds and the CPU error', () => {
    expect(wording('i = 11 | list[i] = 0', 'bad-index')).toEqual([
      'The index is 11, and list has elements 1 to 10. The CPU stops with error 3.',
      'T1.MOD:1 From here i is 11.',
    ]);
  });
});
