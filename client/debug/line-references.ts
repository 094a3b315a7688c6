// Chooses what to show beside the lines of a stopped program.
import { blockReferenceAt, qclReferenceAt } from './reference';

const OPENS_ROUTINE = /^\s*(BEGIN|SUB|TEST)\b(?!\s*[=:.[])/i;
const NAMES_NO_VALUE = /^\s*(BEGIN|SUB|TEST|CALL|JUMP|SUSPEND|RESTART)\b(?!\s*[=:.[])/i;
const KEYWORD = /^(IF|ELSE|WHILE|WAIT|AND|OR|NOT|EQ|NEQ|LT|LE|GT|GE|TRUE|FALSE|END(IF|WHILE|SUB)?|(SET|RES)OUT)$/i;

export interface LineReferences {
  readonly line: number;
  readonly expressions: readonly string[];
}

/**
 * The names on each line from the start of the routine, or from `first` if that is later, to the last of `lines`, where
 * the program stands. A word that turns out to have no value is dropped when it is evaluated.
 */
export function referencesUpTo(lines: readonly string[], first: number, blocks: boolean): LineReferences[] {
  const start = Math.max(first, blocks ? 0 : lines.findLastIndex((text) => OPENS_ROUTINE.test(text)));
  return lines
    .slice(start)
    .map((text, index) => ({ line: start + index, expressions: referencesIn(text, blocks) }))
    .filter(({ expressions }) => expressions.length > 0);
}

/** `speed = 50` needs no `speed = 50` beside it. It does once the value has become another. */
export function alreadySays(text: string, value: string): boolean {
  const [, literal] = /^\s*[\w:.]+\s*=\s*(-?[\d.]+)\s*([;#]|$)/.exec(text) ?? [];
  return literal !== undefined && value.split(' ')[0] === literal && !value.includes('[');
}

function referencesIn(text: string, blocks: boolean): string[] {
  if (!blocks && NAMES_NO_VALUE.test(text)) return [];
  const referenceAt = blocks ? blockReferenceAt : qclReferenceAt;
  const found = new Map<string, string>();
  for (const { index } of text.matchAll(blocks ? /[a-z]\d|\.\d/gi : /\b[a-z_]/gi)) {
    const expression = referenceAt(text, index + 1)?.expression;
    if (expression && !KEYWORD.test(expression)) found.set(expression.toLowerCase(), expression);
  }
  return [...found.values()];
}
