import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapeXml } from '../../../language/text/xml';
import { csvHeader } from '../../../simulator/trace/csv';
import { Curve } from '../../../simulator/trace/curve';
import { plotSvg } from '../../../simulator/trace/plot';
import { roundTicks } from '../../../simulator/trace/scale';
import type { Watch } from '../../../simulator/trace/watch';
import { seeded } from '../../support/random';

function curveOf(values: number[]) {
  const curve = new Curve();
  values.forEach((value, time) => curve.add(time, value));
  return curve;
}

test.each([
  [0, 2000, 6, 0, [0, 500, 1000, 1500, 2000]],
  [-0.12, 0.31, 6, 0, [-0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4]],
  [0, 2, 6, 1, [0, 1, 2]],
  [0, 0, 6, 1, [-1, 0, 1]],
])('ticks from %d to %d are round', (min, max, wanted, leastStep, ticks) => {
  expect(roundTicks(min, max, wanted, leastStep)).toEqual(ticks);
});

test('a curve keeps a spike of one tick among a million samples, in bounded memory', () => {
  const curve = new Curve();
  for (let time = 0; time < 1e6; time++) curve.add(time, time === 654_321 ? 99 : time === 7 ? -99 : Math.sin(time));
  expect(curve.points().length).toBeLessThanOrEqual(8000);
  expect(curve.points()).toContainEqual({ time: 654_321, value: 99 });
  expect(curve.points()).toContainEqual({ time: 7, value: -99 });
});

test('a plot has a legend and both axes, and series of one unit share a chart', () => {
  const svg = plotSvg(
    'M.CNF',
    [
      { name: 'lamp', curve: curveOf([0, 1, 1]) },
      { name: 'position', unit: 'Um', curve: curveOf([0, 50, 100]) },
      { name: 'target', unit: 'Um', curve: curveOf([100, 100, 100]) },
    ],
    2,
  );
  const texts = [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map((match) => match[1]);
  expect(texts.join(' ')).toBe('M.CNF position target 0 20 40 60 80 100 Um lamp 0 1 0 1 2 time (ms)');
  expect(svg.match(/class="chart"/g)).toHaveLength(2);
});

test('every point of any series lies on the paper', () => {
  const value = fc.oneof(fc.double(), fc.float(), fc.integer());
  fc.assert(
    fc.property(fc.array(value, { maxLength: 5 }), (values) => {
      const svg = plotSvg('', [{ name: 'x', curve: curveOf(values) }], values.length);
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      const height = Number(/height="(\d+)"/.exec(svg)![1]);
      for (const [, y] of / d="([^"]*)"/.exec(svg)![1].matchAll(/[ V](-?[\d.e+]+)/g)) {
        expect(Number(y)).toBeGreaterThan(0);
        expect(Number(y)).toBeLessThan(height);
      }
    }),
    seeded(2000),
  );
});

test('markup stays text in a plot', () => {
  const svg = plotSvg('<script>', [{ name: 'a < b ; "</text>"', unit: '<b>&', curve: curveOf([1, 2]) }], 1);
  expect(svg).not.toMatch(/<script|<b>|"<\/text/);
  expect(svg).toContain('a &lt; b ; &quot;&lt;/text&gt;&quot;');
});

test('what XML cannot hold is replaced', () => {
  expect(escapeXml('a\x01\x1b\ud800\uffff\tè😀')).toBe('a\ufffd\ufffd\ufffd\ufffd\tè😀');
});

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
