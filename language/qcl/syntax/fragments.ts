// Expressions and statements that stand alone: in watches, tests, the console and on the command line.
import { catching } from '../../catching';
import { t } from '../../i18n';
import { LIMITS, lineTooLong } from '../../limits';
import type { Assignment, CommandStatement, Expression } from './ast';
import { Cursor } from './cursor';
import { parseExpression } from './expression-parser';
import { lexLine } from './lexer';
import { LineFault } from './line-fault';
import { parseStatement } from './statement-parser';
import type { Token } from './tokens';

export type Action = Assignment | CommandStatement;

/** These take the tokens of one line, at least one, and give a LineFault where they do not parse. */
function parseExpressionTokens(tokens: readonly Token[]): Expression | LineFault {
  return catching(LineFault, () => {
    const cursor = new Cursor(tokens);
    const expression = parseExpression(cursor);
    cursor.expectEnd();
    return expression;
  });
}

export function parseActionTokens(tokens: readonly Token[]): Action | LineFault {
  return catching(LineFault, () => {
    const statement = parseStatement(new Cursor(tokens));
    if (statement.kind === 'assign' || statement.kind === 'command') return statement;
    return new LineFault(statement, t('Only an assignment or a command can be run here.'));
  });
}

export function parseExpressionText(text: string): Expression | LineFault {
  return parseText(text, parseExpressionTokens);
}

export function parseActionText(text: string): Action | LineFault {
  return parseText(text, parseActionTokens);
}

function parseText<Node>(text: string, parse: (tokens: readonly Token[]) => Node): Node | LineFault {
  const span = { line: 0, start: 0, end: text.length };
  if (text.length > LIMITS.lineLength) return new LineFault(span, lineTooLong(), 'limit-exceeded');
  const { tokens } = lexLine(text.trimEnd(), 0);
  return tokens.length > 0 ? parse(tokens) : new LineFault(span, t('There is nothing to evaluate.'));
}
