import { t } from '../i18n';
import { LineFault } from '../qcl/syntax/line-fault';
import type { Span } from '../text/span';

const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1000, min: 60_000 };
const DURATION = /^(\d+(?:\.\d*)?|\.\d+)\s*(ms|s|min)$/i;
const LONGEST_DAYS = 365;

/** `250ms`, `1.5s` or `2min`, to the nearest tick. `span` is where the text stands. */
export function parseDuration(text: string, span: Span = { line: 0, start: 0, end: text.length }): number | LineFault {
  const written = text.trim();
  const match = DURATION.exec(written);
  if (!match) return notADuration(written, span);
  const ms = Math.round(Number(match[1]) * UNITS[match[2].toLowerCase()]);
  if (ms <= LONGEST_DAYS * 86_400_000) return ms;
  return new LineFault(span, t('This time is past the limit of {0} days.', LONGEST_DAYS), 'limit-exceeded');
}

/** A simulated time, exact to the tick: `250 ms`, `1.5 s`. */
export function showDuration(ms: number): string {
  return ms < 1000 ? `${ms} ms` : `${ms / 1000} s`;
}

function notADuration(text: string, span: Span): LineFault {
  if (/^\d+(\.\d+)?$/.test(text))
    return new LineFault(span, t('The time {0} needs a unit: {0}ms, {0}s or {0}min.', text), 'syntax', `${text}ms`);
  const withPoint = text.replace(',', '.');
  if (DURATION.test(withPoint))
    return new LineFault(span, t('Write decimals with a point: {0}.', withPoint), 'syntax', withPoint);
  return new LineFault(span, t('"{0}" is not a time. Write a number and ms, s or min, such as 250ms or 1.5s.', text));
}
