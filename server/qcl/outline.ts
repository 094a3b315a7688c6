import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import type { QclSymbol, Referent } from '../../language/qcl/semantics/model';
import type { Section } from '../../language/qcl/syntax/ast';
import { rangeOf, rangeOfLines } from '../ranges';
import type { QclSource, UnitSource } from '../workspace/source';
import { detailOf } from './wording/symbols';

const KINDS = {
  constant: SymbolKind.Constant,
  variable: SymbolKind.Variable,
  timer: SymbolKind.Event,
  device: SymbolKind.Object,
  datagroup: SymbolKind.Struct,
  opaque: SymbolKind.Variable,
  label: SymbolKind.Key,
  sub: SymbolKind.Function,
  member: SymbolKind.Property,
  command: SymbolKind.Method,
  plant: SymbolKind.Property,
  unit: SymbolKind.Module,
} as const;

export function symbolKindOf(referent: Referent): SymbolKind {
  return referent.kind === 'variable' && referent.dimensions.length > 0 ? SymbolKind.Array : KINDS[referent.kind];
}

/** Sections with their names, then labels and SUBs; or the tests. */
export function outline(source: QclSource): DocumentSymbol[] {
  const { lines } = source;
  if (source.kind === 'test') {
    return source.bound.syntax.tests.map(({ name, span, endLine }) => ({
      name: name.trim() || 'TEST',
      kind: SymbolKind.Method,
      range: rangeOfLines(lines, span.line, endLine),
      selectionRange: rangeOf(span),
    }));
  }
  const { scope, syntax } = source.bound;
  const declared = new Map(
    scope.occurrences.flatMap(({ role, referent }) =>
      role === 'declaration' && 'span' in referent ? [[referent.span.line, referent] as const] : [],
    ),
  );
  const sections = syntax.sections.map((section) => sectionSymbol(lines, section, declared));
  return [...sections, ...places(source)].sort((a, b) => a.range.start.line - b.range.start.line);
}

function symbolOf(lines: readonly string[], symbol: QclSymbol, lastLine = symbol.span.line): DocumentSymbol {
  return {
    name: symbol.name,
    detail: detailOf(symbol) || undefined,
    kind: symbolKindOf(symbol),
    range: rangeOfLines(lines, symbol.span.line, lastLine),
    selectionRange: rangeOf(symbol.span),
  };
}

function sectionSymbol(
  lines: readonly string[],
  section: Section,
  declared: ReadonlyMap<number, QclSymbol>,
): DocumentSymbol {
  const { kind, keyword, lastLine, declarations } = section;
  const symbols = kind === 'UNSUPPORTED' ? [] : declarations.flatMap(({ line }) => declared.get(line) ?? []);
  return {
    name: kind === 'UNSUPPORTED' ? keyword.key : kind,
    kind: SymbolKind.Namespace,
    range: rangeOfLines(lines, keyword.line, lastLine),
    selectionRange: rangeOf(keyword),
    children: symbols.map((symbol) => symbolOf(lines, symbol)),
  };
}

/** The lines of each SUB that has a name, in source order. */
export function subsOf({ bound }: UnitSource): { symbol: QclSymbol; lastLine: number }[] {
  const { statements, blocks } = bound.syntax;
  const byStatement = new Map([...bound.scope.subs.values()].map((symbol) => [symbol.statement, symbol]));
  return blocks.flatMap(({ open, close, closed }) => {
    const symbol = byStatement.get(open);
    return symbol ? [{ symbol, lastLine: statements[closed ? close : close - 1].line }] : [];
  });
}

/** A label or a SUB within a SUB is its child. */
function places(source: UnitSource): DocumentSymbol[] {
  const all = [
    ...subsOf(source).map(({ symbol, lastLine }) => symbolOf(source.lines, symbol, lastLine)),
    ...[...source.bound.scope.labels.values()].map((label) => symbolOf(source.lines, label)),
  ].sort((a, b) => a.range.start.line - b.range.start.line);
  const open: DocumentSymbol[] = [];
  return all.filter((symbol) => {
    while (open.length > 0 && open[open.length - 1].range.end.line < symbol.range.end.line) open.pop();
    const parent = open.at(-1);
    if (parent) (parent.children ??= []).push(symbol);
    open.push(symbol);
    return !parent;
  });
}
