import { catching } from '../catching';
import { t } from '../i18n';
import { LIMITS } from '../limits';
import { Cursor } from '../qcl/syntax/cursor';
import { parseExpression, parseReference } from '../qcl/syntax/expression-parser';
import { parseActionText, parseActionTokens } from '../qcl/syntax/fragments';
import { STATEMENT_KEYWORDS } from '../qcl/syntax/keywords';
import { lexLine } from '../qcl/syntax/lexer';
import { LineFault } from '../qcl/syntax/line-fault';
import { startsWithName } from '../qcl/syntax/statement-parser';
import type { Token } from '../qcl/syntax/tokens';
import { spanning, spanningAll, type Span } from '../text/span';
import { nearestSpelling, withSuggestion } from '../text/spelling';
import { type Duration, isStimulus, type Step, STEP_KEYWORDS, type Stimulus } from './ast';
import { parseDuration } from './duration';

/** `tokens` are those of `text`, at least one. */
export function parseStep(text: string, tokens: readonly Token[]): Step | LineFault {
  const span = spanningAll(tokens);
  return catching(LineFault, () => {
    const cursor = new Cursor(tokens);
    const step = startsWithName(tokens) ? undefined : parseKeywordStep(text, cursor, span);
    if (step) cursor.expectEnd();
    return step ?? parseAction(tokens, span);
  });
}

/** A line from outside a test file, where no time can pass and nothing is checked. */
export function parseStimulus(text: string): Stimulus | LineFault {
  const whole = { line: 0, start: 0, end: text.length };
  const tokens = text.length > LIMITS.lineLength ? [] : lexLine(text, 0).tokens;
  const step = tokens.length > 0 ? parseStep(text, tokens) : parseActionText(text);
  if (step instanceof LineFault) return step;
  if (step.kind !== 'assign' && step.kind !== 'command' && isStimulus(step)) return step;
  return new LineFault(whole, t('Only an assignment, a command, FORCE, RELEASE or POWERCYCLE can be run here.'));
}

/** The fault of a line that starts with a slip for one of the test's own words, if it does. */
export function misspeltKeyword(word: Token): LineFault | undefined {
  const keyword = word.text.length > 2 ? nearestSpelling(word.text, [...STEP_KEYWORDS, 'TEST', 'ENDTEST']) : undefined;
  if (keyword === undefined || keyword === word.key) return undefined;
  const message = withSuggestion(t('{0} is not a step of a test.', word.text), keyword);
  return new LineFault(word, message, 'syntax', keyword);
}

function parseKeywordStep(text: string, cursor: Cursor, span: Span): Step | undefined {
  const { key } = cursor.take();
  switch (key) {
    case 'RUN':
      return { kind: 'run', ...span, duration: takeDuration(text, cursor) };
    case 'WAIT':
      return parseWait(text, cursor, span);
    case 'EXPECT':
    case 'ALWAYS':
      return { kind: key === 'EXPECT' ? 'expect' : 'always', ...span, condition: parseExpression(cursor) };
    case 'FORCE': {
      const target = parseReference(cursor);
      cursor.expect('=');
      const value = parseExpression(cursor);
      return { kind: 'force', ...span, action: { kind: 'assign', ...spanning(target, value), target, value } };
    }
    case 'RELEASE':
      return { kind: 'release', ...span, place: parseReference(cursor) };
    case 'POWERCYCLE':
      return { kind: 'powercycle', ...span };
    default:
      return undefined;
  }
}

function parseWait(text: string, cursor: Cursor, span: Span): Step {
  const rest = text.slice(cursor.peek()?.start ?? span.end, span.end);
  if (typeof parseDuration(rest) === 'number')
    throw new LineFault(
      cursor.previous,
      t('WAIT takes a condition. To let time pass, write RUN {0}.', rest),
      'syntax',
      'RUN',
    );
  const condition = parseExpression(cursor);
  const next = cursor.peek();
  if (next && next.key !== 'WITHIN' && nearestSpelling(next.text, ['WITHIN']))
    throw new LineFault(next, t('Expected {0}, but found "{1}".', 'WITHIN', next.text), 'syntax', 'WITHIN');
  return { kind: 'wait', ...span, condition, within: cursor.accept('WITHIN') && takeDuration(text, cursor) };
}

/** A time is the rest of the line. */
function takeDuration(text: string, cursor: Cursor): Duration {
  const first = cursor.peek() ?? cursor.fail(t('a time such as 250ms'));
  const tokens = cursor.tokens.slice(cursor.position);
  cursor.position = cursor.tokens.length;
  const span = spanning(first, cursor.previous);
  const ms = parseDuration(
    tokens.length === 2 && tokens[1].kind === 'word'
      ? `${first.text} ${tokens[1].text}`
      : text.slice(span.start, span.end),
    span,
  );
  if (ms instanceof LineFault) throw ms;
  return { ...span, ms };
}

function parseAction(tokens: readonly Token[], span: Span): Step | LineFault {
  const action = parseActionTokens(tokens);
  if (!(action instanceof LineFault)) return { kind: 'action', ...span, action };
  if (startsWithName(tokens)) return action;
  const slip = STATEMENT_KEYWORDS.includes(tokens[0].key) ? undefined : misspeltKeyword(tokens[0]);
  if (slip) return slip;
  if (tokens[0].key === 'SETOUT' || tokens[0].key === 'RESOUT') return action;
  return new LineFault(
    span,
    t('A step of a test is an assignment, a device command, or one of {0}.', STEP_KEYWORDS.join(', ')),
  );
}
