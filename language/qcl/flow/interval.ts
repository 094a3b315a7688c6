import { isWhole, storeAs, TYPE_RANGES, type ValueType } from '../values';

/** Both ends are included. */
export interface Interval {
  readonly min: number;
  readonly max: number;
}

export type Comparison = 'EQ' | 'NEQ' | 'LT' | 'LE' | 'GT' | 'GE';
export type Verdict = 'holds' | 'fails' | 'unknown';

export const OPPOSITE: Readonly<Record<Comparison, Comparison>> = {
  EQ: 'NEQ',
  NEQ: 'EQ',
  LT: 'GE',
  LE: 'GT',
  GT: 'LE',
  GE: 'LT',
};

/** With its sides swapped. */
export const MIRRORED: Readonly<Record<Comparison, Comparison>> = {
  EQ: 'EQ',
  NEQ: 'NEQ',
  LT: 'GT',
  LE: 'GE',
  GT: 'LT',
  GE: 'LE',
};

export const exactly = (value: number): Interval => ({ min: value, max: value });
export const ZERO = exactly(0);

export const isExact = ({ min, max }: Interval): boolean => min === max;
export const covers = (outer: Interval, inner: Interval): boolean => outer.min <= inner.min && inner.max <= outer.max;
export const isApart = (a: Interval, b: Interval): boolean => a.max < b.min || b.max < a.min;
export const isComparison = (operator: string): operator is Comparison => operator in OPPOSITE;

export function hull(a: Interval, b: Interval): Interval {
  return { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) };
}

export function truncated({ min, max }: Interval): Interval {
  return { min: Math.trunc(min) + 0, max: Math.trunc(max) + 0 };
}

export function compare(a: Interval, operator: Comparison, b: Interval): Verdict {
  switch (operator) {
    case 'EQ':
      return isApart(a, b) ? 'fails' : isExact(a) && isExact(b) ? 'holds' : 'unknown';
    case 'NEQ':
      return isApart(a, b) ? 'holds' : isExact(a) && isExact(b) ? 'fails' : 'unknown';
    case 'LT':
      return a.max < b.min ? 'holds' : a.min >= b.max ? 'fails' : 'unknown';
    case 'LE':
      return a.max <= b.min ? 'holds' : a.min > b.max ? 'fails' : 'unknown';
    default:
      return compare(b, MIRRORED[operator], a);
  }
}

/** The part of `a` in which the comparison can hold. Both sides are whole numbers, and it does not certainly fail. */
export function restricted(a: Interval, operator: Comparison, b: Interval): Interval {
  switch (operator) {
    case 'EQ':
      return { min: Math.max(a.min, b.min), max: Math.min(a.max, b.max) };
    case 'NEQ':
      return isExact(b) ? { min: a.min + Number(a.min === b.min), max: a.max - Number(a.max === b.max) } : a;
    case 'LT':
    case 'LE':
      return { min: a.min, max: Math.min(a.max, b.max - Number(operator === 'LT')) };
    case 'GT':
    case 'GE':
      return { min: Math.max(a.min, b.min + Number(operator === 'GT')), max: a.max };
  }
}

export function truthOf(verdict: Verdict): Interval {
  return { min: Number(verdict === 'holds'), max: Number(verdict !== 'fails') };
}

/** What a variable of the type may hold after one of these values is stored in it. */
export function storedAs(type: ValueType, value: Interval): Interval {
  if (type === 'F') return truthOf(compare(value, 'NEQ', ZERO));
  const wraps = isWhole(type) && !isExact(value) && !covers(TYPE_RANGES[type], truncated(value));
  return wraps ? TYPE_RANGES[type] : { min: storeAs(type, value.min), max: storeAs(type, value.max) };
}
