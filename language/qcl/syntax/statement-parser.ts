import { isBuiltInCommand } from '../../catalogue/catalogue';
import { catching } from '../../catching';
import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { spanning, spanningAll, spanOf, type Span } from '../../text/span';
import { nearestSpelling, withSuggestion } from '../../text/spelling';
import type { Assignment, Expression, Statement } from './ast';
import { Cursor } from './cursor';
import { parseArguments, parseExpression, parseList, parseReference } from './expression-parser';
import { BARE_STATEMENTS, isLibraryName, STATEMENT_KEYWORDS } from './keywords';
import { LineFault } from './line-fault';
import type { Token } from './tokens';

const WITH_VALUE = { IF: 'if', ELSEIF: 'elseif', WHILE: 'while', WAIT: 'wait', SWITCH: 'switch' } as const;

/** A line that does not parse is reported, and still opens or closes its block, so that the lines after it are spared. */
export function parseStatementLine(tokens: readonly Token[], findings: Findings): Statement {
  const statement = catching(LineFault, () => parseStatement(new Cursor(tokens)));
  if (!(statement instanceof LineFault)) return statement;
  statement.reportTo(findings);
  return recover(tokens);
}

/** Throws LineFault. */
export function parseStatement(cursor: Cursor): Statement {
  const statement = parseUpToEnd(cursor, spanningAll(cursor.tokens));
  cursor.expectEnd();
  return statement;
}

/** No word is reserved: `next = 1` and `END:` are an assignment and a label. */
export function startsWithName(tokens: readonly Token[]): boolean {
  const second = tokens[1]?.key;
  return second === '=' || second === '[' || second === ':' || second === '.';
}

function parseUpToEnd(cursor: Cursor, span: Span): Statement {
  const { tokens } = cursor;
  if (tokens[0].key === '/') throw new LineFault(span, t('This is not a statement. A comment starts with ";".'));
  if (tokens[0].kind !== 'word') return cursor.fail(t('a statement'));
  if (tokens.length === 2 && tokens[1].key === ':') {
    cursor.position = 2;
    return { kind: 'label', ...span, name: tokens[0] };
  }
  if (startsWithName(tokens)) return parseAssignmentOrMethod(cursor, span);
  const first = cursor.take();
  return parseKeywordStatement(cursor, first, span) ?? parseCommandOrCall(cursor, first, span);
}

function parseKeywordStatement(cursor: Cursor, keyword: Token, span: Span): Statement | undefined {
  const { key } = keyword;
  // A spread would make each statement larger, and slower to build.
  const { line, start, end } = span;
  switch (key) {
    case 'IF':
    case 'ELSEIF':
    case 'WHILE':
    case 'WAIT':
    case 'SWITCH':
      return { kind: WITH_VALUE[key], line, start, end, value: parseExpression(cursor) };
    case 'CASE':
      return { kind: 'case', line, start, end, values: parseCaseValues(cursor) };
    case 'FOR':
      return parseFor(cursor, span);
    case 'JUMP':
      return { kind: 'jump', line, start, end, name: cursor.expectWord(() => t('a label')) };
    case 'CALL':
    case 'SUB':
      return {
        kind: key === 'SUB' ? 'sub' : 'call',
        line,
        start,
        end,
        name: cursor.expectWord(() => t('the name of a SUB')),
      };
    case 'SETOUT':
    case 'RESOUT': {
      const value = {
        kind: 'literal',
        ...spanOf(keyword),
        value: key === 'SETOUT' ? 1 : 0,
        numberKind: 'integer',
      } as const;
      return { kind: 'assign', line, start, end, target: parseReference(cursor), value };
    }
  }
  const second = cursor.peek();
  const bare = BARE_STATEMENTS.get(key);
  if (bare && second && STATEMENT_KEYWORDS.includes(key + second.key)) {
    const joined = key + second.key;
    throw new LineFault(spanning(keyword, second), t('Write {0} as one word.', joined), 'syntax', joined);
  }
  return bare && { kind: bare, line, start, end };
}

/** The form of CASE is our assumption, so a closing colon is accepted. It must not be read as the start of a member. */
function parseCaseValues(cursor: Cursor): Expression[] {
  const { tokens } = cursor;
  const inner = new Cursor(tokens.at(-1)?.key === ':' ? tokens.slice(0, -1) : tokens);
  inner.position = cursor.position;
  const values = parseList(inner, () => parseExpression(inner));
  inner.expectEnd();
  cursor.position = tokens.length;
  return values;
}

function parseFor(cursor: Cursor, span: Span): Statement {
  cursor.expect('(');
  const first = parseAssignment(cursor);
  cursor.expect(',');
  const condition = parseExpression(cursor);
  cursor.expect(',');
  // The manuals do not say what the third field is, so both readings are accepted.
  const [counter] = first.target.path;
  const isWrittenOut =
    first.target.end === counter.end && cursor.peek()?.key === counter.key && cursor.peek(1)?.key === '=';
  const step = isWrittenOut ? parseAssignment(cursor) : parseExpression(cursor);
  cursor.expect(')');
  return { kind: 'for', ...span, header: { first, condition, step } };
}

function parseAssignment(cursor: Cursor): Assignment {
  const target = parseReference(cursor);
  cursor.expect('=');
  const value = parseExpression(cursor);
  return { kind: 'assign', line: target.line, start: target.start, end: value.end, target, value };
}

function parseAssignmentOrMethod(cursor: Cursor, span: Span): Statement {
  const [target, joiner, command] = cursor.tokens;
  if (cursor.tokens.length !== 3 || (joiner.key !== '.' && joiner.key !== ':') || command.kind !== 'word')
    return parseAssignment(cursor);
  cursor.position = 3;
  return { kind: 'command', ...span, command, target };
}

function parseCommandOrCall(cursor: Cursor, first: Token, span: Span): Statement {
  if (cursor.peek()?.key === '(')
    return { kind: 'library', ...span, name: first, args: parseArguments(cursor, () => parseLibraryArgument(cursor)) };
  if (cursor.atEnd && first.key === 'SUSPEND') return { kind: 'command', ...span, command: first };
  if (cursor.atEnd && isLibraryName(first.text)) return { kind: 'library', ...span, name: first, args: [] };
  if (cursor.tokens.length === 2 && cursor.peek()?.kind === 'word')
    return {
      kind: 'command',
      line: span.line,
      start: span.start,
      end: span.end,
      command: first,
      target: cursor.take(),
    };
  throw notAStatement(first, cursor.atEnd ? undefined : span);
}

function parseLibraryArgument(cursor: Cursor): Expression {
  return cursor.peek()?.kind === 'string' ? { kind: 'opaque', ...spanOf(cursor.take()) } : parseExpression(cursor);
}

function notAStatement(first: Token, line?: Span): LineFault {
  if (isBuiltInCommand(first.text))
    return line
      ? new LineFault(line, t('{0} takes one device, as in "{0} Axis".', first.key))
      : new LineFault(first, t('{0} needs the name of a device after it, as in "{0} Axis".', first.key));
  const keyword = nearestSpelling(first.text, STATEMENT_KEYWORDS);
  if (keyword && keyword !== first.key && first.text.length > 2) {
    return new LineFault(first, withSuggestion(t('{0} is not a statement.', first.text), keyword), 'syntax', keyword);
  }
  return new LineFault(
    line ?? first,
    t(
      'This is not a statement. Write an assignment such as "x = 1", or a command and its device such as "START Axis".',
    ),
  );
}

/** What is left of a line that did not parse. */
function recover(tokens: readonly Token[]): Statement {
  const span = spanningAll(tokens);
  const { key } = tokens[0];
  if (startsWithName(tokens)) return { kind: 'unknown', ...span };
  if (key === 'IF' || key === 'ELSEIF' || key === 'WHILE' || key === 'WAIT' || key === 'SWITCH') {
    return { kind: WITH_VALUE[key], ...span, value: { kind: 'opaque', ...span } };
  }
  if (key === 'ELSE' && tokens[1]?.key === 'IF') return { kind: 'elseif', ...span, value: { kind: 'opaque', ...span } };
  if (key === 'CASE') return { kind: 'case', ...span, values: [{ kind: 'opaque', ...span }] };
  if (key === 'FOR') return { kind: 'for', ...span };
  if (key === 'SUB') return { kind: 'sub', ...span, name: tokens[1]?.kind === 'word' ? tokens[1] : undefined };
  // `END IF` closes what ENDIF would, and `END` with other words after it should not end the task.
  const kind = BARE_STATEMENTS.get(key === 'END' ? key + tokens[1]?.key : key);
  return { kind: kind ?? 'unknown', ...span };
}
