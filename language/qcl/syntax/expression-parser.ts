import { t } from '../../i18n';
import { LIMITS } from '../../limits';
import { spanning } from '../../text/span';
import { toDouble } from '../values';
import type { Expression, Literal, Reference } from './ast';
import type { Cursor } from './cursor';
import { BINARY_OPERATORS, PRECEDENCE, UNARY_OPERATORS } from './keywords';
import { LineFault } from './line-fault';
import type { Token } from './tokens';

/** `depth` is how far below the line's root the expression lies; the limit keeps every later tree walk off the stack's end. */
export function parseExpression(cursor: Cursor, depth = 0, weakest = 1): Expression {
  let left = parseOperand(cursor, depth);
  for (;;) {
    const operator = BINARY_OPERATORS.get(cursor.peek()?.key ?? '');
    if (!operator || PRECEDENCE[operator] < weakest) return left;
    cursor.take();
    const right = parseExpression(cursor, ++depth, PRECEDENCE[operator] + 1);
    left = { kind: 'binary', line: left.line, start: left.start, end: right.end, operator, left, right };
  }
}

function parseOperand(cursor: Cursor, depth: number): Expression {
  if (depth > LIMITS.nesting) {
    throw new LineFault(
      cursor.previous,
      t('This expression is past the limit of {0} levels of nesting.', LIMITS.nesting),
      'limit-exceeded',
    );
  }
  const token = cursor.peek();
  if (token?.kind === 'number') return literalOf(cursor.take());
  if (token?.key === '(') {
    cursor.take();
    const inner = parseExpression(cursor, depth + 1);
    return { kind: 'group', line: token.line, start: token.start, end: cursor.expect(')').end, inner };
  }
  const operator = UNARY_OPERATORS.get(token?.key ?? '');
  // NEG and NEQ are our assumptions, so a program may well have variables of those names.
  if (token && operator && (token.key !== 'NEG' || startsOperand(cursor.peek(1)))) {
    cursor.take();
    const operand = parseOperand(cursor, depth + 1);
    return { kind: 'unary', line: token.line, start: token.start, end: operand.end, operator, operand };
  }
  if (token?.kind !== 'word' || (BINARY_OPERATORS.has(token.key) && token.key !== 'NEQ'))
    return cursor.fail(t('a value'));
  if (cursor.peek(1)?.key !== '(') return parseReference(cursor, depth);
  const name = cursor.take();
  const args = parseArguments(cursor, () => parseExpression(cursor, depth + 1));
  return { kind: 'function', ...spanning(name, cursor.previous), name, args };
}

function startsOperand(token: Token | undefined): boolean {
  return token?.kind === 'number' || token?.key === '(' || (token?.kind === 'word' && !BINARY_OPERATORS.has(token.key));
}

export function parseReference(cursor: Cursor, depth = 0): Reference {
  const words = [cursor.expectWord(() => t('a name'))];
  while (cursor.accept(':') ?? cursor.accept('.')) words.push(cursor.expectWord(() => t('the name of a member')));
  // An array that has grown keeps room for 16 more, and a project has a path for each of its references.
  const path = words.length > 1 ? words.slice() : words;
  const indices = parseIndices(cursor, depth);
  const { line, start } = path[0];
  if (indices.length === 0 || !continuesReference(cursor))
    return { kind: 'reference', line, start, end: cursor.previous.end, path, indices };
  while (continuesReference(cursor)) {
    if (cursor.accept(':') ?? cursor.accept('.')) cursor.expectWord(() => t('the name of a member'));
    else parseIndices(cursor, depth);
  }
  return { kind: 'reference', line, start, end: cursor.previous.end, path, indices, continues: true };
}

function continuesReference(cursor: Cursor): boolean {
  const key = cursor.peek()?.key;
  return key === ':' || key === '.' || key === '[';
}

const NO_INDICES: readonly Expression[] = [];

function parseIndices(cursor: Cursor, depth: number): readonly Expression[] {
  if (!cursor.accept('[')) return NO_INDICES;
  const indices = parseList(cursor, () => parseExpression(cursor, depth + 1));
  cursor.expect(']');
  return indices;
}

export function parseArguments(cursor: Cursor, parseOne: () => Expression): Expression[] {
  cursor.expect('(');
  if (cursor.accept(')')) return [];
  const args = parseList(cursor, parseOne);
  cursor.expect(')');
  return args;
}

export function parseList(cursor: Cursor, parseOne: () => Expression): Expression[] {
  const items = [parseOne()];
  while (cursor.accept(',')) items.push(parseOne());
  return items;
}

export function literalOf(token: Token): Literal {
  const hex = /^(?:0X|&H)(.+)/.exec(token.key);
  const written = toDouble(hex ? parseInt(hex[1], 16) : Number(token.text));
  const numberKind = !hex && /[.E]/.test(token.key) ? 'float' : 'integer';
  // Hex gives a bit pattern, so &HFFFFFFFF is -1.
  const value = hex && written <= 0xffffffff ? written | 0 : written;
  return { kind: 'literal', line: token.line, start: token.start, end: token.end, value, numberKind };
}
