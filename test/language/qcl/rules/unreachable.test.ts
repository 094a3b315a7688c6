import { describe, expect, it } from 'vitest';
import { cases, check, READY } from '../support';

describe('unreachable', () => {
  cases('unreachable', 'hint', {
    'after a JUMP': 'MAIN: | WAIT 1 | JUMP MAIN | x = 1 ;! | x = 2 | END',
    'after an endless loop': 'WHILE TRUE | WAIT 1 | ENDWHILE | x = 1 ;!',
    'after RETURN': 'CALL WORK | END | SUB WORK | RETURN | x = 1 ;! | ENDSUB',
    'under a false test': 'IF NONE | x = 1 ;! | ENDIF | n = 1 | IF n EQ 1 | x = 2 | ELSE | x = 3 ;! | ENDIF',
    'not the closing lines':
      'MAIN: | FOR (i = 1, i LE 2, 1) | BREAK | NEXT | CALL WORK | JUMP MAIN | END | SUB WORK | WAIT 1 | RETURN | ENDSUB',
    'not a label that is jumped to': 'JUMP B | A: | END | B: | JUMP A',
    'not a precaution': `${READY} | IF Axis:st_emrg | lamp = 1 | ENDIF`,
    'not a SUB that is merely unused': 'END | SUB WORK | x = 1 | ENDSUB',
  });

  it('covers the whole stretch', () => {
    expect(check('END | x = 1 | x = 22', 'unreachable')).toMatchObject([
      { span: { line: 1, start: 0, end: 6 }, endLine: 2 },
    ]);
  });
});
