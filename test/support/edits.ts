import type { Span } from '../../language/text/span';

/** The text after edits whose spans are all places in the original lines. */
export function applyEdits(lines: readonly string[], edits: readonly { span: Span; text: string }[]): string {
  const edited = [...lines];
  for (const { span, text } of edits.toSorted((a, b) => b.span.start - a.span.start)) {
    edited[span.line] = edited[span.line].slice(0, span.start) + text + edited[span.line].slice(span.end);
  }
  return edited.join('\n');
}
