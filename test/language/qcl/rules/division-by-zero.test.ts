import { describe, expect, it } from 'vitest';
import { cases, check } from '../support';

describe('division-by-zero', () => {
  cases('division-by-zero', 'error', {
    constants: 'x = n / 0 ;! | x = n % NONE ;! | s = s / 0.0 ;! | x = MULDIV(n, n, SIZE - 10) ;!',
    'a variable of this turn': 'n = 0 | x = 5 / n ;!',
    'an integer quotient': 'x = 5 / (1 / 2) ;!',
    'under the wrong test': 'IF n | x = 5 / n | ELSE | x = 5 / n ;! | ENDIF',
    'not on one path': 'n = 0 | IF go | n = 2 | ENDIF | x = 5 / n',
    'not after a yield': 'n = 0 | WAIT 1 | x = 5 / n',
    'not under a guard': 'n = 0 | IF n NEQ 0 | x = 5 / n | ENDIF | IF NONE | x = 5 / NONE | ENDIF',
    'not a fraction': 's = 5 / 0.5 | s = 5 / (1.0 / 2)',
  });

  it('is no error where it rests on both sides of AND being evaluated', () => {
    expect(check('f = NONE GT 0 AND 5 / NONE GT 1', 'division-by-zero')).toMatchObject([{ severity: 'warning' }]);
  });
});
