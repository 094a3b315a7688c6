// Expressions over intervals. Single values go through the same arithmetic as a running machine's.
import {
  applyBinary,
  applyUnary,
  binaryKind,
  commonKind,
  fitKind,
  isBitwise,
  isDivision,
  unaryKind,
} from '../arithmetic';
import { BUILT_IN_FUNCTIONS, functionKind } from '../functions';
import type { Resolution, Unit } from '../semantics/model';
import type { Binary, Expression, FunctionCall, Unary } from '../syntax/ast';
import { kindOfType, toSingle, TYPE_RANGES, type NumberKind, type ValueType } from '../values';
import {
  compare,
  covers,
  exactly,
  hull,
  type Interval,
  isComparison,
  isExact,
  truncated,
  truthOf,
  ZERO,
} from './interval';

export interface Value extends Interval {
  readonly kind: NumberKind;
}

export type Storage = Extract<Resolution, { kind: 'variable' | 'member' }>;

export function typeOf(storage: Storage): ValueType {
  return storage.kind === 'member' ? storage.member.type : storage.symbol.type;
}

export interface Reader {
  readonly unit: Unit;
  /** Absent, or undefined: anything that its type holds. */
  read?(storage: Storage): Interval | undefined;
  /** Told of an integer operation whose result certainly does not fit in 32 bits. */
  wraps?(operation: Binary, exact: Interval): void;
}

const INTEGERS = TYPE_RANGES.L;
const ROUNDINGS = ['ROUND', 'TRUNC', 'FLOOR', 'CEIL'];

const typed = ({ min, max }: Interval, kind: NumberKind): Value => ({ min, max, kind });
const anyOf = (kind: NumberKind): Value => typed(kind === 'integer' ? INTEGERS : TYPE_RANGES.D, kind);
const integer = (exact: Interval): Value => typed(covers(INTEGERS, exact) ? exact : INTEGERS, 'integer');

export function evaluate(expression: Expression, reader: Reader): Value {
  switch (expression.kind) {
    case 'literal':
      return typed(exactly(expression.value), expression.numberKind);
    case 'reference':
      return valueOf(reader.unit.resolutions.get(expression), reader);
    case 'group':
      return evaluate(expression.inner, reader);
    case 'unary':
      return unary(expression, evaluate(expression.operand, reader));
    case 'binary':
      return binary(expression, reader);
    case 'function':
      return call(expression, reader);
    case 'opaque':
      return anyOf('double');
  }
}

function valueOf(resolution: Resolution | undefined, reader: Reader): Value {
  switch (resolution?.kind) {
    case 'constant':
      return typed(exactly(resolution.constant.value), resolution.constant.kind);
    case 'variable':
    case 'member': {
      const type = typeOf(resolution);
      return typed(reader.read?.(resolution) ?? TYPE_RANGES[type], kindOfType(type));
    }
    case 'timer':
      return integer({ min: 0, max: resolution.remain ? INTEGERS.max : 1 });
    default:
      return anyOf('double');
  }
}

function unary({ operator }: Unary, operand: Value): Value {
  const kind = unaryKind(operator, operand.kind);
  if (isExact(operand)) return typed(exactly(applyUnary(operator, operand.min, operand.kind)), kind);
  if (operator === 'PLUS') return operand;
  if (operator === 'NOT') return integer(truthOf(compare(operand, 'EQ', ZERO)));
  const negated = { min: 0 - operand.max, max: 0 - operand.min };
  if (operator === 'NEG') return kind === 'integer' ? integer(negated) : typed(negated, kind);
  return operand.kind === 'integer' ? integer({ min: negated.min - 1, max: negated.max - 1 }) : anyOf(kind);
}

function binary(operation: Binary, reader: Reader): Value {
  const { operator } = operation;
  const left = evaluate(operation.left, reader);
  const right = evaluate(operation.right, reader);
  const common = commonKind(left.kind, right.kind);
  const kind = binaryKind(operator, common);
  if (isDivision(operator) && compare(right, 'EQ', ZERO) === 'holds') return anyOf(kind);
  const exact = common === 'integer' ? exactResult(operator, left, right) : undefined;
  if (exact && (exact.min > INTEGERS.max || exact.max < INTEGERS.min)) reader.wraps?.(operation, exact);
  if (isExact(left) && isExact(right)) return typed(exactly(applyBinary(operator, left.min, right.min, common)), kind);
  if (exact) return integer(exact);
  if (isComparison(operator)) return integer(truthOf(compare(rounded(left, common), operator, rounded(right, common))));
  if (operator === 'AND' || operator === 'OR') {
    const [a, b] = [left, right].map((side) => truthOf(compare(side, 'NEQ', ZERO)));
    return integer(atCorners(a, b, operator === 'AND' ? Math.min : Math.max));
  }
  if (isBitwise(operator)) return common === 'integer' ? integer(bits(operator, left, right)) : anyOf(kind);
  if (operator === '%' || (operator === '/' && covers(rounded(right, common), ZERO))) return anyOf(kind);
  return typed(
    atCorners(left, right, (a, b) => applyBinary(operator, a, b, common)),
    kind,
  );
}

function rounded(value: Interval, kind: NumberKind): Interval {
  return kind === 'single' ? { min: toSingle(value.min), max: toSingle(value.max) } : value;
}

/** For an operation that only rises or only falls along each operand. */
function atCorners(a: Interval, b: Interval, apply: (a: number, b: number) => number): Interval {
  const p = apply(a.min, b.min);
  const q = apply(a.min, b.max);
  const r = apply(a.max, b.min);
  const s = apply(a.max, b.max);
  return { min: Math.min(p, q, r, s) + 0, max: Math.max(p, q, r, s) + 0 };
}

/** Of integer arithmetic, before it wraps. */
function exactResult(operator: Binary['operator'], a: Interval, b: Interval): Interval | undefined {
  switch (operator) {
    case '+':
      return { min: a.min + b.min, max: a.max + b.max };
    case '-':
      return { min: a.min - b.max, max: a.max - b.min };
    case '*':
      return atCorners(a, b, (x, y) => x * y);
    case '/':
      return quotient(a, b);
    case '%': {
      const largest = Math.max(-b.min, b.max) - 1;
      return { min: Math.max(Math.min(a.min, 0), 0 - largest), max: Math.min(Math.max(a.max, 0), largest) };
    }
    default:
      return undefined;
  }
}

/** A zero divisor stops the machine, so it gives no result. */
function quotient(a: Interval, b: Interval): Interval {
  const by = (min: number, max: number): Interval => truncated(atCorners(a, { min, max }, (x, y) => x / y));
  if (b.min >= 0) return by(Math.max(b.min, 1), b.max);
  return b.max <= 0 ? by(b.min, Math.min(b.max, -1)) : hull(by(b.min, -1), by(1, b.max));
}

function bits(operator: Binary['operator'], a: Interval, b: Interval): Interval {
  const positive = [a, b].filter(({ min, max }) => min >= 0 && max <= INTEGERS.max).map(({ max }) => max);
  if (operator === 'ANDB') return positive.length > 0 ? { min: 0, max: Math.min(...positive) } : INTEGERS;
  if (positive.length < 2) return INTEGERS;
  return { min: operator === 'ORB' ? Math.max(a.min, b.min) : 0, max: 2 ** (32 - Math.clz32(a.max | b.max)) - 1 };
}

function call({ name, args }: FunctionCall, reader: Reader): Value {
  const called = BUILT_IN_FUNCTIONS.get(name.key);
  if (called?.parameters.length !== args.length) return anyOf('double');
  const values = args.map((argument) => evaluate(argument, reader));
  const kind = functionKind(
    called,
    values.map((value) => value.kind),
  );
  const [a, b, c] = values;
  if (called.divisor !== undefined && compare(truncated(values[called.divisor]), 'EQ', ZERO) === 'holds')
    return anyOf(kind);
  if (values.every(isExact)) return typed(exactly(fitKind(called.apply(a.min, b?.min, c?.min), kind)), kind);
  if (ROUNDINGS.includes(called.name)) return integer(atCorners(a, ZERO, (x) => called.apply(x, 0, 0)));
  if (called.name === 'ABS') {
    const size = { min: Math.max(0, a.min, -a.max), max: Math.max(a.max, -a.min) };
    return kind === 'integer' ? integer(size) : typed(size, kind);
  }
  if (called.name !== 'MULDIV' || !values.every((value) => value.kind === 'integer' && covers(INTEGERS, value)))
    return anyOf(kind);
  const product = atCorners(a, b, (x, y) => x * y);
  return Number.isSafeInteger(product.min) && Number.isSafeInteger(product.max)
    ? integer(quotient(product, c))
    : anyOf(kind);
}
