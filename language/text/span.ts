/** A stretch of one line: every language here is line-based. All three count from 0, and `end` is exclusive. */
export interface Span {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

/** `file` is a path as `normalizePath` gives it. */
export interface Location {
  readonly file: string;
  readonly span: Span;
}

/** Replaces the span with the text, which may hold `\n`. */
export interface TextEdit extends Location {
  readonly text: string;
}

export function spanOf({ line, start, end }: Span): Span {
  return { line, start, end };
}

export function spanning(first: Span, last: Span): Span {
  return { line: first.line, start: first.start, end: last.end };
}

/** There must be at least one. */
export function spanningAll(parts: readonly Span[]): Span {
  return spanning(parts[0], parts[parts.length - 1]);
}

/** A cursor just after a word still touches it. */
export function touches(span: Span, line: number, column: number): boolean {
  return span.line === line && span.start <= column && column <= span.end;
}

export const TOP_OF_FILE: Span = { line: 0, start: 0, end: 0 };

export function textAt(lines: readonly string[], { line, start, end }: Span): string {
  return lines[line].slice(start, end);
}
