import { expect, test } from 'vitest';
import { alreadySays, referencesUpTo } from '../../../client/debug/line-references';

test('inline values are for the routine in which the program stands, without keywords, comments or labels', () => {
  const lines = [
    'SUB OTHER',
    '  elsewhere = 1',
    'ENDSUB',
    'SUB FEED',
    '  CALL OTHER',
    '  IF Axis:st_still AND NOT gfFault ; waits for home',
    '    Axis:setpos = length[recipe, 2] + AXIS:SETPOS',
  ];
  expect(referencesUpTo(lines, 0, false)).toEqual([
    { line: 5, expressions: ['Axis:st_still', 'gfFault'] },
    { line: 6, expressions: ['AXIS:SETPOS', 'length[recipe, 2]', 'recipe'] },
  ]);
});

test('a block shows its axis, its variables and its bits', () => {
  expect(referencesUpTo(['.020 UV1=0', '.021 VA1V5AC50_B1.18 # V9'], 1, true)).toEqual([
    { line: 1, expressions: ['A1', 'V5', 'IO18'] },
  ]);
});

test('a value is left out where the line says the same, unless it is forced', () => {
  const line = '  Axis:prspos = 50 ; home';
  expect(['50 Um', '51 Um', '50 Um [forced]'].map((value) => alreadySays(line, value))).toEqual([true, false, false]);
  expect(alreadySays('V4=100\t# fast ramp', '100')).toBe(true);
  expect(alreadySays('speed = 50 + bonus', '50')).toBe(false);
});
