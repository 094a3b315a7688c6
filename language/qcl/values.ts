export type ValueType = 'F' | 'B' | 'W' | 'L' | 'S' | 'D';

export const VALUE_TYPES: readonly ValueType[] = ['F', 'B', 'W', 'L', 'S', 'D'];

const LARGEST_SINGLE = 3.4028234663852886e38;

export const TYPE_RANGES: Readonly<Record<ValueType, { readonly min: number; readonly max: number }>> = {
  F: { min: 0, max: 1 },
  B: { min: -128, max: 127 },
  W: { min: -32768, max: 32767 },
  L: { min: -2147483648, max: 2147483647 },
  S: { min: -LARGEST_SINGLE, max: LARGEST_SINGLE },
  D: { min: -Number.MAX_VALUE, max: Number.MAX_VALUE },
};

/** How an expression computes. `float` is a float literal or function: it takes the precision of what it meets. */
export type NumberKind = 'integer' | 'float' | 'single' | 'double';

export function kindOfType(type: ValueType): NumberKind {
  return type === 'S' ? 'single' : type === 'D' ? 'double' : 'integer';
}

/** Float results saturate and an undefined one is 0, so that no NaN or infinity ever exists in a machine. */
export function toDouble(value: number): number {
  return Number.isNaN(value) ? 0 : Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)) + 0;
}

export function toSingle(value: number): number {
  return Math.fround(Math.max(-LARGEST_SINGLE, Math.min(LARGEST_SINGLE, toDouble(value)))) + 0;
}

/** What a variable of the type holds after `value` is stored in it. */
export function storeAs(type: ValueType, value: number): number {
  switch (type) {
    case 'F':
      return value !== 0 ? 1 : 0;
    case 'B':
      return (value << 24) >> 24;
    case 'W':
      return (value << 16) >> 16;
    case 'L':
      return value | 0;
    case 'S':
      return toSingle(value);
    case 'D':
      return toDouble(value);
  }
}

/** A single is shown with the fewest digits that give it back, so 0.1 reads as 0.1. */
export function formatNumber(value: number, kind: NumberKind): string {
  if (kind !== 'single') return String(value);
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return String(short);
  }
  return String(Number(value.toPrecision(9)));
}

export const isWhole = (type: ValueType): boolean => type !== 'S' && type !== 'D';
