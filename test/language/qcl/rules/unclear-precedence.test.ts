import { describe, expect, it } from 'vitest';
import { cases, fixed, wording } from '../support';

describe('unclear-precedence', () => {
  cases('unclear-precedence', 'information', {
    'AND with OR': 'f = go OR halt AND g ;!',
    'bits with a comparison': 'IF w ANDB 4 EQ 4 ;! | ENDIF',
    'two bit operators': 'w = w ORB 1 ANDB 3 ;!',
    'NOT before a comparison': 'WAIT NOT x EQ 1 ;!',
    'a chain of comparisons': 'f = 1 LT x LT 5 ;!',
    'not with parentheses': 'f = go OR (halt AND g) | f = (w ANDB 4) EQ 4 | f = NOT (x EQ 1)',
    'not what is known or usual':
      'f = NOT go AND halt | f = x GT 1 AND x + 2 * n LT 5 | f = go OR halt OR g | w = w ORB 1 ORB 2',
  });

  it('shows the reading, and writes it', () => {
    const program = 'f = go AND g OR halt AND NOT x EQ 1';
    expect(wording(program, 'unclear-precedence')[0]).toContain('taken as (go AND g) OR (halt AND (NOT x) EQ 1),');
    expect(fixed(program, 'unclear-precedence')['T1.MOD']).toBe('f = (go AND g) OR (halt AND (NOT x) EQ 1)');
  });
});
