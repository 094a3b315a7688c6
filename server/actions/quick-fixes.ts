// The fixes that come with findings, and silencing a finding on its line.
import { type CodeAction, CodeActionKind, type CodeActionParams, type Range } from 'vscode-languageserver';
import type { Diagnostic, Fix } from '../../language/diagnostics/diagnostic';
import { t } from '../../language/i18n';
import { lexLine } from '../../language/qcl/syntax/lexer';
import { endOfText } from '../../language/text/lines';
import { toLspDiagnostic } from '../diagnostics/convert';
import { reportOn } from '../diagnostics/report';
import { toWorkspaceEdit } from '../edits';
import type { Session } from '../session';
import type { Source } from '../workspace/source';

/** A comment cannot silence the first two, and hiding the others would hide that the line is not read at all. */
const NEVER_SILENCED = new Set(['bad-project', 'no-project', 'syntax', 'limit-exceeded']);

/** "Select all" in a broken file would otherwise make a menu of thousands. */
const MOST_FINDINGS = 50;

export function quickFixes(session: Session, { textDocument, range }: CodeActionParams): CodeAction[] {
  const { documents } = session;
  const file = documents.uris.pathOf(textDocument.uri);
  const source = documents.sourceOf(file);
  const onLines = (reportOn(documents, file).findings.get(file)?.() ?? []).filter(
    ({ span, endLine = span.line }) => span.line <= range.end.line && endLine >= range.start.line,
  );
  // With the cursor on no finding, those of its line are meant.
  const pointed = onLines.filter((finding) => meets(finding, range));
  const findings = (pointed.length > 0 ? pointed : onLines).slice(0, MOST_FINDINGS);

  const actions = new Map<string, CodeAction>();
  const add = (finding: Diagnostic, { title, edits }: Fix, isPreferred: boolean): void => {
    const edit = toWorkspaceEdit(documents, edits);
    const action = { title, kind: CodeActionKind.QuickFix, diagnostics: [toLspDiagnostic(session, finding)], edit };
    if (!actions.has(JSON.stringify(edit)))
      actions.set(JSON.stringify(edit), isPreferred ? { ...action, isPreferred } : action);
  };
  for (const finding of findings) finding.fixes?.forEach((fix, rank) => add(finding, fix, rank === 0));
  for (const finding of findings)
    if (source && canSilence(source, finding)) add(finding, silencing(source, finding), false);
  return [...actions.values()];
}

function meets({ span, endLine = span.line }: Diagnostic, { start, end }: Range): boolean {
  return (span.line < end.line || span.start <= end.character) && (endLine > start.line || span.end >= start.character);
}

function canSilence(source: Source, { code, severity }: Diagnostic): boolean {
  return !NEVER_SILENCED.has(code) && !(source.kind === 'test' && severity === 'error');
}

function silencing({ kind, file, lines }: Source, { code, span: { line } }: Diagnostic): Fix {
  const text = lines[line];
  const commentStart = kind === 'blocks' ? text.indexOf('#') : lexLine(text, line).commentStart;
  const end = endOfText(text);
  const hasList = commentStart >= 0 && /qmove-ignore/i.test(text.slice(commentStart));
  const lead = hasList ? ',' : commentStart >= 0 ? ' qmove-ignore' : ` ${kind === 'blocks' ? '#' : ';'} qmove-ignore`;
  return {
    title: t('Silence {0} on this line', code),
    edits: [{ file, span: { line, start: end, end }, text: `${lead} ${code}` }],
  };
}
