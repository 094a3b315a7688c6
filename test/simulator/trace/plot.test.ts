import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Curve } from '../../../simulator/trace/curve';
import { plotSvg } from '../../../simulator/trace/plot';
import { seeded } from '../../support/random';

function curveOf(values: number[]) {
  const curve = new Curve();
  values.forEach((value, time) => curve.add(time, value));
  return curve;
}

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
