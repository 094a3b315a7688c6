import type { Severity } from '../../language/diagnostics/codes';
import type { Diagnostic } from '../../language/diagnostics/diagnostic';
import type { Sources } from '../../language/project/sources';
import { plain, shownPath, type Style, styled } from '../io/terminal';
import { findingOf, sourceLine } from './findings';

const STYLES: Record<Severity, Style> = { error: 'red', warning: 'yellow', information: 'blue', hint: 'dim' };
const WIDEST = 200;
const LEAD = 40;

/** The line that scripts match, then the source with the place marked, then any other places involved. */
export function describeDiagnostic(sources: Sources, diagnostic: Diagnostic, paint = styled): string[] {
  const { file, line, column, severity, code, message } = findingOf(diagnostic);
  const style = STYLES[severity];
  const lines = [
    `${paint('bold', `${file}:${line}:${column}:`)} ${paint(style, `${severity} ${code}:`)} ${plain(message)}`,
  ];
  const source = sourceLine(sources, diagnostic.file, diagnostic.span.line);
  if (source?.trim()) {
    const { start } = diagnostic.span;
    const end = diagnostic.endLine === undefined ? diagnostic.span.end : source.length;
    const from = source.length > WIDEST ? Math.max(0, start - LEAD) : 0;
    const shown = source.slice(from, from + WIDEST);
    const marks = '^'.repeat(Math.max(1, Math.min(end, from + shown.length) - start));
    const before = from > 0 ? '...' : '';
    lines.push(
      plain(before + shown + (from + WIDEST < source.length ? '...' : '')),
      (before + shown.slice(0, start - from)).replace(/[^\t]/g, ' ') + paint(style, marks),
    );
  }
  for (const place of diagnostic.related ?? []) {
    lines.push(paint('dim', `  ${place.message} (${shownPath(place.file)}:${place.span.line + 1})`));
  }
  return lines;
}

/** For standard error. */
export function describeUnstyled(sources: Sources, diagnostic: Diagnostic): string[] {
  return describeDiagnostic(sources, diagnostic, (_style, text) => plain(text));
}
