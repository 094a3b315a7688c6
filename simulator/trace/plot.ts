// An SVG of watches against time. Those with the same unit share a chart, and flags get a narrow lane each.
import { t } from '../../language/i18n';
import { append } from '../../language/maps';
import type { Curve, Point } from './curve';
import { linearScale, roundTicks } from './scale';
import { escapeXml, tag } from '../../language/text/xml';

export interface Series {
  readonly name: string;
  readonly unit?: string;
  readonly curve: Curve;
}

interface Line {
  readonly name: string;
  readonly unit?: string;
  readonly isFlag: boolean;
  readonly points: readonly Point[];
  readonly colour: string;
}

type Scale = (value: number) => number;

const WIDTH = 1000;
const LEFT = 84;
const RIGHT = WIDTH - 28;
const HEIGHTS = { title: 34, legendRow: 20, chart: 170, lane: 22, gap: 14, timeAxis: 40 };
const CHARACTER_WIDTH = 7;
const LONGEST_LABEL = 110;
// Okabe and Ito's palette, which stays distinct for colour-blind readers, without its yellow.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const GRID = '#e3e3e3';
const FRAME = '#8a8a8a';

export function plotSvg(title: string, series: readonly Series[], duration: number): string {
  const end = Math.max(1, duration);
  const x = linearScale(0, end, LEFT, RIGHT);
  const [unit, ms] = end < 2000 ? ['ms', 1] : end <= 600_000 ? ['s', 1000] : ['min', 60_000];
  const ticks = roundTicks(0, end / ms, 10, 1 / ms).filter((tick) => tick * ms <= end);
  const columns = ticks.map((tick) => x(tick * ms));
  const parts = [label(shortened(title), LEFT, 22, { 'font-size': 15, 'font-weight': 'bold' })];
  let top = HEIGHTS.title;
  for (const lines of chartsOf(series)) {
    const legend = drawLegend(lines, top);
    const bottom = legend.bottom + (lines[0].isFlag ? HEIGHTS.lane : HEIGHTS.chart);
    parts.push(legend.markup, drawChart(lines, x, columns, legend.bottom, bottom));
    top = bottom + HEIGHTS.gap;
  }
  const timeLabels = ticks.map((tick, index) => label(String(tick), columns[index], top + 4));
  timeLabels.push(label(t('time ({0})', unit), (LEFT + RIGHT) / 2, top + 24));
  parts.push(tag('g', { class: 'time-axis', 'text-anchor': 'middle' }, timeLabels));
  const height = top + HEIGHTS.timeAxis;
  const size = { width: WIDTH, height, viewBox: `0 0 ${WIDTH} ${height}` };
  const font = { 'font-family': 'Segoe UI, Helvetica, Arial, sans-serif', 'font-size': 12, fill: '#222' };
  const paper = tag('rect', { width: WIDTH, height, fill: '#fff' });
  const content = [tag('title', {}, escapeXml(title)), paper, ...parts];
  return `${tag('svg', { xmlns: 'http://www.w3.org/2000/svg', ...size, ...font }, content)}\n`;
}

/** In the order of the watches, but with the flags last. */
function chartsOf(series: readonly Series[]): Line[][] {
  const charts = new Map<string | number, Line[]>();
  series.forEach(({ name, unit, curve }, index) => {
    const colour = COLOURS[index % COLOURS.length];
    const line = { name, unit, isFlag: curve.isFlag && !unit, points: curve.points(), colour };
    append(charts, unit ?? index, line);
  });
  return [...charts.values()].sort(([a], [b]) => Number(a.isFlag) - Number(b.isFlag));
}

function drawLegend(lines: readonly Line[], top: number): { markup: string; bottom: number } {
  let [left, bottom] = [LEFT, top + HEIGHTS.legendRow];
  const entries = lines.flatMap(({ name, colour }) => {
    const text = shortened(name);
    const width = 44 + text.length * CHARACTER_WIDTH;
    if (left > LEFT && left + width > RIGHT) [left, bottom] = [LEFT, bottom + HEIGHTS.legendRow];
    const entry = [
      tag('rect', { x: left, y: bottom - 12, width: 16, height: 3, fill: colour }),
      label(text, left + 22, bottom - 6),
    ];
    left += width;
    return entry;
  });
  return { markup: tag('g', { class: 'legend' }, entries), bottom };
}

function drawChart(lines: readonly Line[], x: Scale, columns: readonly number[], top: number, bottom: number): string {
  const [{ unit, isFlag }] = lines;
  const ticks = isFlag ? [0, 1] : ticksOf(lines);
  // The margin keeps a line at an extreme clear of the frame.
  const y = linearScale(ticks[0], ticks[ticks.length - 1], bottom - 5, top + 5);
  const grid = [
    ...columns.map((column) => tag('line', { x1: column, x2: column, y1: top, y2: bottom })),
    ...(isFlag ? [] : ticks).map((tick) => tag('line', { x1: LEFT, x2: RIGHT, y1: y(tick), y2: y(tick) })),
  ];
  const valueLabels = ticks.map((tick) =>
    label(String(tick), LEFT - 6, y(tick) + 4, isFlag ? { 'font-size': 10 } : {}),
  );
  const middle = (top + bottom) / 2;
  if (unit)
    valueLabels.push(label(unit, 0, 0, { transform: `translate(18 ${middle}) rotate(-90)`, 'text-anchor': 'middle' }));
  const pen = { fill: 'none', 'stroke-width': 1.5, 'stroke-linejoin': 'round', 'stroke-linecap': 'round' };
  return tag('g', { class: 'chart' }, [
    tag('g', { stroke: GRID }, grid),
    tag('rect', { x: LEFT, y: top, width: RIGHT - LEFT, height: bottom - top, fill: 'none', stroke: FRAME }),
    tag('g', { class: 'value-axis', 'text-anchor': 'end' }, valueLabels),
    ...lines.map((line) => tag('path', { d: pathOf(line, x, y), stroke: line.colour, ...pen })),
  ]);
}

function ticksOf(lines: readonly Line[]): number[] {
  const values = lines.flatMap(({ points }) => points.map(({ value }) => value)).filter(Number.isFinite);
  if (values.length === 0) return [0, 1];
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  // A slight overshoot fits in the chart's margin, and need not cost a whole step of the scale.
  const slack = max / 50 - min / 50;
  return roundTicks(min + slack, max - slack, 6, values.every(Number.isInteger) ? 1 : 0);
}

/** A flag holds its value until the next sample. */
function pathOf({ points, isFlag }: Line, x: Scale, y: Scale): string {
  const steps = points.map(({ time, value }, index) => {
    const before = points[index - 1]?.value ?? NaN;
    if (Number.isNaN(value) || (value === before && value === points[index + 1]?.value)) return '';
    if (Number.isNaN(before)) return `M${x(time)} ${y(value)}h0`;
    return isFlag ? `H${x(time)}V${y(value)}` : `L${x(time)} ${y(value)}`;
  });
  return steps.join('');
}

function label(text: string, x: number, y: number, attributes: Record<string, string | number> = {}): string {
  return tag('text', { x, y, ...attributes }, escapeXml(text));
}

function shortened(text: string): string {
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
}
