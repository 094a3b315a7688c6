import { expect, it } from 'vitest';
import { check, fixed, wording } from '../support';

const problems = (program: string) => check(program).filter(({ code }) => code !== 'unused');

it.each([
  'FOR (i = 1, i LE SIZE, i = i + 1) | list[i] = 0 | NEXT',
  'SWITCH x | CASE 1: | n = 1 | CASE 2, SIZE: | n = 2 | DEFAULT: | n = 3 | ENDSWITCH | SWITCH n | DEFAULT: | ENDSWITCH',
  'SWITCH x | ENDSWITCH | DEFAULT: | WAIT 1 | JUMP DEFAULT',
])('accepts what only an assumption would forbid: %s', (program) => expect(problems(program)).toEqual([]));

it.each([
  ['i = i + 1', []],
  ['i = i', ['no-yield']],
])('steps a FOR by its written-out third field, %s', (step, codes) =>
  expect(problems(`FOR (i = 1, i LE 5, ${step}) | NEXT`).map(({ code }) => code)).toEqual(codes),
);

it('takes DEFAULT: as a branch of its own', () =>
  expect(
    wording('x = 5 | SWITCH x | CASE 1: | NOP | DEFAULT: | Axis:decpt = x | ENDSWITCH', 'out-of-range')[0],
  ).toContain('= 5'));

it.each([
  ['STOP Axis, Saw', 'STOP takes one device, as in "STOP Axis".'],
  ['WAIT go | // cut', 'This is not a statement. A comment starts with ";".'],
  ['IF go | END IF', 'Write ENDIF as one word.'],
  ['IF go | ELSE IF halt | ELSE | ENDIF', 'Write ELSEIF as one word.'],
])('explains %s', (program, message) => expect(problems(program).map((found) => found.message)).toEqual([message]));

it('joins a split keyword', () => expect(fixed('WHILE go | END WHILE', 'syntax')['T1.MOD']).toBe('WHILE go\nENDWHILE'));

it.each([
  ['total L OUT', 'total is not declared. Did you mean T1.total?'],
  ['total L', 'total is not declared.'],
])("suggests another unit's variable only if it is shared: %s", (declaration, message) =>
  expect(wording([`GLOBAL | ${declaration} | BEGIN | total = 1 | END`, 'x = total'], 'undeclared')).toEqual([message]),
);
