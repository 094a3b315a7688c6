import { expect, test } from 'vitest';
import { csvHeader } from '../../../simulator/trace/csv';
import type { Watch } from '../../../simulator/trace/watch';

test.each([
  ['Axis:posit', 'Axis:posit'],
  ['-x', "'-x"],
  ['=1+1', "'=1+1"],
  ['length[1, 2]', '"length[1, 2]"'],
  ['x ; "a"', '"x ; ""a"""'],
  ['x ;=cmd', `"x ;'=cmd"`],
])('the CSV heading of %s is %s', (text, cell) => {
  expect(csvHeader([{ text } as Watch])).toBe(`time_ms,${cell}\n`);
});
