// What each operator computes. Constants, the checker and expressions from outside all use this; compiled tasks inline it.
import type { BinaryOperator, UnaryOperator } from './syntax/ast';
import { type NumberKind, toDouble, toSingle } from './values';

const RANK: Readonly<Record<NumberKind, number>> = { integer: 0, float: 1, single: 2, double: 3 };

/** The precision in which two operands meet. */
export function commonKind(left: NumberKind, right: NumberKind): NumberKind {
  return RANK[left] >= RANK[right] ? left : right;
}

function isArithmetic(operator: BinaryOperator): boolean {
  return operator.length === 1;
}

export function isBitwise(operator: BinaryOperator): boolean {
  return operator === 'ANDB' || operator === 'ORB' || operator === 'XORB';
}

export function isDivision(operator: BinaryOperator): boolean {
  return operator === '/' || operator === '%';
}

/** `common` is the operands' common kind. */
export function binaryKind(operator: BinaryOperator, common: NumberKind): NumberKind {
  return isArithmetic(operator) ? common : 'integer';
}

export function unaryKind(operator: UnaryOperator, operand: NumberKind): NumberKind {
  return operator === 'NEG' || operator === 'PLUS' ? operand : 'integer';
}

export function fitKind(value: number, kind: NumberKind): number {
  return kind === 'integer' ? value | 0 : kind === 'single' ? toSingle(value) : toDouble(value);
}

export function applyUnary(operator: UnaryOperator, value: number, kind: NumberKind): number {
  if (operator === 'NOT') return value === 0 ? 1 : 0;
  if (operator === 'NOTB') return ~value;
  if (operator === 'PLUS') return value;
  // Only a literal can be an integer beyond 32 bits, and its sign is part of what was written.
  return kind === 'integer' && value === (value | 0) ? -value | 0 : 0 - value;
}

/** `common` is the operands' common kind. The caller rules out a zero divisor. */
export function applyBinary(operator: BinaryOperator, left: number, right: number, common: NumberKind): number {
  switch (operator) {
    case 'AND':
      return left !== 0 && right !== 0 ? 1 : 0;
    case 'OR':
      return left !== 0 || right !== 0 ? 1 : 0;
    case 'ANDB':
      return left & right;
    case 'ORB':
      return left | right;
    case 'XORB':
      return left ^ right;
  }
  const a = common === 'single' ? toSingle(left) : left;
  const b = common === 'single' ? toSingle(right) : right;
  switch (operator) {
    case '+':
      return fitKind(a + b, common);
    case '-':
      return fitKind(a - b, common);
    case '*':
      return common === 'integer' ? Math.imul(a, b) : fitKind(a * b, common);
    case '/':
      return fitKind(a / b, common);
    case '%':
      return fitKind(a % b, common);
    case 'EQ':
      return a === b ? 1 : 0;
    case 'NEQ':
      return a !== b ? 1 : 0;
    case 'LT':
      return a < b ? 1 : 0;
    case 'LE':
      return a <= b ? 1 : 0;
    case 'GT':
      return a > b ? 1 : 0;
    case 'GE':
      return a >= b ? 1 : 0;
  }
}
