import { describe, expect, it } from 'vitest';
import { cases, wording } from '../support';

describe('overflow', () => {
  cases('overflow', 'warning', {
    constants: 'b = 128 ;! | b = -129 ;! | w = 40000 ;! | n = 2147483648 ;! | s = 1e39 ;!',
    'a computed value': 'w = 200 | w = w * w ;!',
    'a tested value': 'IF n GT 32767 | w = n ;! | ELSE | w = n | ENDIF',
    'a product beyond 32 bits': 'n = 100000 | x = (n * n) / 1000 ;!',
    'a member with no range': 'Spindle:in = 40000 ;!',
    'not the ends of a type': 'b = 127 | b = -128 | w = 32767.9 | n = -2147483648 | n = 2147483647',
    'not a member with a range': 'Axis:taccdec = 70000',
    'not a flag': 'f = 4',
    'not a bit pattern': 'w = &HFFFF | b = 0x80 | w = MASK | w = 1 ORB 32768 | w = SHLL(1, 15)',
    'not what only may overflow': 'w = n | w = w + 1 | b = w',
    'not MULDIV or floats': 'n = 100000 | x = MULDIV(n, n, 1000) | s = 1.0 * n * n',
  });

  it('says what is stored', () => {
    expect(wording('w = 40000', 'overflow')).toEqual([
      '40000 does not fit in w, whose type W holds -32768 to 32767. It is stored as -25536.',
    ]);
  });
});
