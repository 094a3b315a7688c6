import type { Range } from 'vscode-languageserver';
import type { Span } from '../language/text/span';

export function rangeOf({ line, start, end }: Span): Range {
  return { start: { line, character: start }, end: { line, character: end } };
}

/** Whole lines, both of which count. */
export function rangeOfLines(lines: readonly string[], first: number, last: number): Range {
  return { start: { line: first, character: 0 }, end: { line: last, character: lines[last].length } };
}

export function isOnLinesOf({ start, end }: Range, { line }: Span): boolean {
  return start.line <= line && line <= end.line;
}
