import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver';
import type { UnitSyntax } from '../../language/qcl/syntax/ast';
import { lexLineOf } from '../../language/qcl/syntax/lexer';
import type { QclSource } from '../workspace/source';

/** The line that closes a block stays in sight. */
export function folding(source: QclSource): FoldingRange[] {
  const code =
    source.kind === 'unit'
      ? foldsOfUnit(source.bound.syntax)
      : source.bound.syntax.tests.map(({ span, endLine }) => ({ startLine: span.line, endLine: endLine - 1 }));
  return [...code, ...foldsOfComments(source)]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine);
}

function foldsOfUnit({ sections, statements, blocks }: UnitSyntax): FoldingRange[] {
  const between = (first: number, next: number): FoldingRange => ({
    startLine: statements[first].line,
    endLine: statements[next].line - 1,
  });
  const branches = blocks.flatMap(({ open, branches, close, closed }) => {
    const starts = closed ? [open, ...branches] : [];
    return starts.map((start, at) => between(start, starts[at + 1] ?? close));
  });
  const begin = statements.findIndex(({ kind }) => kind === 'begin');
  const end = statements.findLastIndex(({ kind }) => kind === 'end');
  return [
    ...sections.map(({ keyword, lastLine }) => ({ startLine: keyword.line, endLine: lastLine })),
    ...(begin >= 0 && end > begin ? [between(begin, end)] : []),
    ...branches,
  ];
}

/** Runs of comment lines, and what lies between `; region` and `; endregion`. */
function foldsOfComments(source: QclSource): FoldingRange[] {
  const runs: FoldingRange[] = [];
  const regions: FoldingRange[] = [];
  const open: number[] = [];
  source.lines.forEach((text, line) => {
    if (!text.includes(';') || lexLineOf(source.lines, line).tokens.length > 0) return;
    const marker = /^\s*;\s*#?(end)?region\b/i.exec(text);
    const run = runs.at(-1);
    if (marker?.[1]) regions.push({ startLine: open.pop() ?? line, endLine: line, kind: FoldingRangeKind.Region });
    else if (marker) open.push(line);
    else if (run?.endLine === line - 1) run.endLine = line;
    else runs.push({ startLine: line, endLine: line, kind: FoldingRangeKind.Comment });
  });
  return [...regions, ...runs];
}
