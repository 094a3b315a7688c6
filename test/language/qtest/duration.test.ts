import { expect, test } from 'vitest';
import { parseDuration } from '../../../language/qtest/duration';

test.each([
  ['250ms', 250],
  ['1.5s', 1500],
  ['.5 MIN', 30_000],
  ['1.005s', 1005],
])('%s is %d ms', (text, ms) => {
  expect(parseDuration(text)).toBe(ms);
});
