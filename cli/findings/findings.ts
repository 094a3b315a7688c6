import { ignoring } from '../../language/catching';
import type { Diagnostic } from '../../language/diagnostics/diagnostic';
import { distinctBy } from '../../language/maps';
import { UnreadableError } from '../../language/project/file-system';
import type { Sources } from '../../language/project/sources';
import { splitLines } from '../../language/text/lines';
import { shownPath, withShownPaths } from '../io/terminal';
import type { Finding } from './record';

const linesOf = (_path: string, text: string): string[] => splitLines(text);

export function findingOf({ file, span, endLine, severity, code, message }: Diagnostic): Finding {
  return {
    file: shownPath(file),
    line: span.line + 1,
    column: span.start + 1,
    endLine: (endLine ?? span.line) + 1,
    endColumn: span.end + 1,
    severity,
    code,
    message: withShownPaths(message),
  };
}

/** Undefined if the file cannot be read. */
export function sourceLine(sources: Sources, file: string, line: number): string | undefined {
  return ignoring(UnreadableError, () => sources.derive(file, linesOf)[line]);
}

/** Two block programs share a qmove.json, and two paths may lead to one project. */
export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return distinctBy(
    diagnostics,
    ({ file, span, code, message }) => `${file}:${span.line}:${span.start}:${code}:${message}`,
  );
}
