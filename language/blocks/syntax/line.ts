import { t } from '../../i18n';
import { endOfText } from '../../text/lines';
import type { Calculation, HostCommand, Register, Statement, VariableLine } from './ast';
import { parseBlock } from './block';
import { Cursor, LineError } from './cursor';
import { parseCalculation, parseRegister, wholeNumber } from './operands';

/** A blank line or a comment has neither. A numbered block that does not parse has both, and so keeps its number. */
interface ParsedLine {
  readonly statement?: Statement;
  readonly error?: LineError;
}

/** The code without the blanks after it, and the comment without its `#`. */
export function splitComment(text: string): [code: string, comment: string] {
  const hash = text.indexOf('#');
  return [text.slice(0, endOfText(text, hash < 0 ? text.length : hash)), hash < 0 ? '' : text.slice(hash + 1)];
}

export function parseLine(text: string, line: number): ParsedLine {
  const [code, comment] = splitComment(text);
  if (!code) return {};
  const cursor = new Cursor(code, line);
  const start = cursor.next;
  const common = { span: { line, start, end: code.length }, comment };

  const command = cursor.match(/^(\.[HGFR]$|V[FRDH]$|O)/) as HostCommand | undefined;
  if (command) return { statement: { kind: 'host', command, ...common } };

  const dot = cursor.accept('.');
  const digits = dot && cursor.match(/^\d+/);
  const stored = digits
    ? ({ kind: 'stored', number: wholeNumber(digits), numberSpan: cursor.spanFrom(start), ...common } as const)
    : undefined;
  try {
    if (stored) return { statement: { ...stored, block: parseBlock(cursor) } };
    if (dot) return { statement: { kind: 'immediate', block: parseBlock(cursor), ...common } };
    return { statement: { ...parseVariables(cursor), ...common } };
  } catch (error) {
    if (error instanceof LineError) return { statement: stored, error };
    throw error;
  }
}

function parseVariables(cursor: Cursor): Omit<VariableLine, 'span' | 'comment'> {
  const first =
    (/^V\s*\d/.test(cursor.rest) && parseRegister(cursor)) ||
    cursor.expected(t('a block such as .001 D10, a variable such as V5=12, or # before a comment'));
  const last = cursor.accept('-') ? parseRangeEnd(cursor) : undefined;
  const values: Calculation[] = [];
  if (cursor.accept('=')) {
    do values.push(parseCalculation(cursor, 'load'));
    while (cursor.accept(','));
  }
  if (!cursor.atEnd) {
    cursor.expected(values.length > 0 ? t('the end of the line, or # before a comment') : t('= and a value'));
  }
  return { kind: 'variables', first, last, values };
}

function parseRangeEnd(cursor: Cursor): Register {
  const start = cursor.next;
  cursor.accept('V');
  const digits = cursor.match(/^\d+/) ?? cursor.expected(t('the number of the last variable'));
  return { kind: 'variable', span: cursor.spanFrom(start), index: wholeNumber(digits) };
}
