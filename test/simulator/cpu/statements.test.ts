import { describe, expect, it } from 'vitest';
import { after } from './support';

describe('control flow', () => {
  it.each([
    ['IF 0 | a = 1 | ELSEIF Ten EQ 10 | a = 2 | ELSEIF 1 | a = 3 | ELSE | a = 4 | ENDIF', 2],
    ['IF c | a = 1 | ELSEIF c | a = 2 | ELSE | a = 4 | ENDIF', 4],
    ['IF c | a = 1 | ENDIF', 0],
    ['WHILE i LT 5 | i = i + 1 | a = a + i | ENDWHILE', 15],
    ['FOR (i = 1, i LE 10, 3) | a = a + i | NEXT', 1 + 4 + 7 + 10],
    ['FOR (i = 5, i GT 0, -2) | a = a * 10 + i | NEXT', 531],
    ['FOR (i = 5, i LT 5, 1) | a = 1 | NEXT', 0],
    ['FOR (i = 1, i LE 3, 1) | FOR (c = 1, 1, 1) | IF c GT i | BREAK | ENDIF | a = a + 1 | NEXT | NEXT', 6],
    ['c = 2 | SWITCH c | CASE 1 | a = 1 | CASE 2 | a = a + 2 | CASE 3 | a = a + 4 | DEFAULT | a = 8 | ENDSWITCH', 2],
    ['c = 9 | SWITCH c | DEFAULT | a = 8 | CASE 1 | a = 1 | ENDSWITCH', 8],
    ['c = 9 | SWITCH c | CASE 1 | a = 1 | ENDSWITCH | a = a + 5', 5],
    ['c = Ten | SWITCH c | CASE 1, Ten | a = 1 | BREAK | a = 2 | ENDSWITCH', 1],
    ['JUMP over | a = 1 | over: | NOP | a = a + 2', 2],
    ['CALL twice | a = a + 1 | END | SUB twice | CALL once | CALL once | ENDSUB | SUB once | a = a + 10 | ENDSUB', 21],
    ['SUB early | a = a + 1 | RETURN | a = 100 | ENDSUB | CALL early | a = a * 7', 7],
    ['a = 1 | END | a = 2', 1],
  ])('%s', (program, expected) => expect(after(program, 'a')).toBe(expected));

  it('jumps and calls across a task too long for one compiled piece', () => {
    const filler = 'c = c + 1 | '.repeat(300);
    const program = `again: | CALL far | ${filler} IF a LT 3 | JUMP again | ENDIF | END | SUB far | a = a + 1 | ENDSUB`;
    expect(after(program, 'a * 1000 + c', 5)).toBe(3900);
  });
});

describe('arithmetic', () => {
  it.each([
    ['c = 200 | b = c', 'b', 200 - 256],
    ['c = 40000 | w = c', 'w', 40000 - 65536],
    ['c = -4 | f = c', 'f', 1],
    ['s = 0.25 | f = s', 'f', 1],
    ['c = 2147483647 | a = c + 1', 'a', -2147483648],
    ['c = 65537 | a = c * c', 'a', 2 * 65536 + 1],
    ['c = -7 | a = c / 2 * 10 + c % 2', 'a', -31],
    ['c = 7 | s = c / 2', 's', 3],
    ['c = 7 | s = c / 2.0', 's', 3.5],
    ['s = -2.75 | a = s', 'a', -2],
    ['c = 16777217 | s = c | a = s', 'a', 16777216],
    ['c = 16777217 | d = c | a = d', 'a', 16777217],
    ['c = 12 | a = (c ANDB 10) * 10000 + (c ORB 10) * 100 + (c XORB 10)', 'a', 81406],
    ['c = 5 | a = NOTB c', 'a', -6],
    ['c = 0 | a = NOT c AND c', 'a', 0],
    ['c = 2000000000 | a = MULDIV(c, 3, 7)', 'a', 857142857],
    ['c = 2000000000 | a = RMULDIV(c, 3, 7)', 'a', 1],
    ['s = 2.5 | a = ROUND(s) * 100 + ROUND(-s) * 10 + FLOOR(-s)', 'a', 300 - 30 - 3],
    ['c = 1 | a = SHLL(c, 4) + SHLR(-c, 28)', 'a', 16 + 15],
    ['c = -1 | s = SQRT(c)', 's', 0],
  ])('%s', (program, name, expected) => expect(after(program, name)).toBe(expected));
});
