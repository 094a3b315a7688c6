import { join } from 'node:path';
import { type Diagnostic as LspDiagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { Diagnostic } from '../../language/diagnostics/diagnostic';
import { t } from '../../language/i18n';
import { TOP_OF_FILE } from '../../language/text/span';
import { rangeOf } from '../ranges';
import type { Session } from '../session';

const SOURCE = 'qmove';

/** VS Code shows no more than this for a file, and a file of noise can have a million. */
const MOST_PER_FILE = 1000;

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
} as const;

/** It ships with the program, which is in dist/. */
const RULES_PAGE = URI.file(join(__dirname, '..', 'docs', 'rules.md')).toString();

export function toLspDiagnostic({ documents, abilities }: Session, diagnostic: Diagnostic): LspDiagnostic {
  const { span, endLine = span.line, code, severity, message, related } = diagnostic;
  return {
    range: { start: { line: span.line, character: span.start }, end: { line: endLine, character: span.end } },
    severity: SEVERITIES[severity],
    source: SOURCE,
    code,
    codeDescription: abilities.ruleLinks ? { href: `${RULES_PAGE}#${code}` } : undefined,
    message,
    tags: code === 'unused' || code === 'unreachable' ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: abilities.relatedPlaces
      ? related?.map((place) => ({ location: documents.uris.locationOf(place), message: place.message }))
      : undefined,
  };
}

/** Those of one file. Past the limit, the gravest are kept. */
export function toLspDiagnostics(session: Session, diagnostics: readonly Diagnostic[]): LspDiagnostic[] {
  if (diagnostics.length <= MOST_PER_FILE) return diagnostics.map((entry) => toLspDiagnostic(session, entry));
  const gravest = diagnostics.toSorted((a, b) => SEVERITIES[a.severity] - SEVERITIES[b.severity]);
  const notice = {
    range: rangeOf(TOP_OF_FILE),
    severity: DiagnosticSeverity.Information,
    source: SOURCE,
    code: 'limit-exceeded',
    message: t(
      'This file has {0} findings, and the editor shows {1} at most. "qmove check" lists them all.',
      diagnostics.length,
      MOST_PER_FILE,
    ),
  };
  return [notice, ...toLspDiagnostics(session, gravest.slice(0, MOST_PER_FILE - 1))];
}
