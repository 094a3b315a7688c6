import { expect, test } from 'vitest';
import { parseDuration, showDuration, showTime } from '../../../client/machine-session/time';

test.each([
  ['250', 250],
  ['250ms', 250],
  [' 1.5 S ', 1500],
  ['1,5s', 1500],
  ['.25s', 250],
  ['2min', 120_000],
  ['1h', 3_600_000],
])('"%s" is %d ms', (text, ms) => expect(parseDuration(text)).toBe(ms));

test.each(['', 's', '-1s', '2m', '1.2.3s', '1s 2ms'])('"%s" is no time', (text) => {
  expect(parseDuration(text)).toBeUndefined();
});

test.each([
  [0, '0.000 s'],
  [59_999, '59.999 s'],
  [60_000, '1:00.000'],
  [125_300, '2:05.300'],
  [3_725_300, '1:02:05.300'],
])('%d ms is shown as %s', (ms, text) => expect(showTime(ms)).toBe(text));

test('every time that is shown can be typed back', () => {
  for (const ms of [0, 7, 59_999, 60_000, 125_300, 3_725_300]) expect(parseDuration(showTime(ms))).toBe(ms);
});

test('a length of time takes the largest unit that it fills', () => {
  expect([0, 250, -1500, 600_000].map(showDuration)).toEqual(['0 ms', '250 ms', '-1.5 s', '10 min']);
});
