// Who calls a SUB. The same view shows who writes and who reads any other name, and who sends a command.
import {
  type CallHierarchyIncomingCall,
  type CallHierarchyItem,
  type CallHierarchyOutgoingCall,
  type Range,
  SymbolKind,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { t } from '../../language/i18n';
import { groupBy, kept } from '../../language/maps';
import { fileName } from '../../language/project/paths';
import type { Occurrence } from '../../language/qcl/semantics/model';
import { TOP_OF_FILE } from '../../language/text/span';
import { rangeOf, rangeOfLines } from '../ranges';
import type { Documents } from '../workspace/documents';
import type { QclSource } from '../workspace/source';
import { usesOf } from './navigation';
import { nameOf, occurrenceAt, occurrencesOf } from './occurrences';
import { outline, subsOf, symbolKindOf } from './outline';

/** Where the cursor is on no name, the subject is the SUB or the task around it. */
export function prepareCallHierarchy(
  source: QclSource,
  { position }: TextDocumentPositionParams,
  documents: Documents,
): CallHierarchyItem[] {
  const occurrence = occurrenceAt(source, position);
  const routines = new Routines(source, documents);
  if (!occurrence)
    return source.kind === 'unit' && source.bound.syntax.role === 'task' ? [routines.around(position.line)] : [];
  const { referent, span } = occurrence;
  if (referent.kind === 'sub') return [routines.around(referent.span.line)];
  const range = rangeOf(span);
  return [{ name: nameOf(referent), kind: symbolKindOf(referent), uri: routines.uri, range, selectionRange: range }];
}

export function incomingCalls(
  source: QclSource,
  item: CallHierarchyItem,
  documents: Documents,
): CallHierarchyIncomingCall[] {
  const isWhole = item.selectionRange.start.character === item.selectionRange.end.character;
  const referent = isWhole ? undefined : occurrenceAt(source, item.selectionRange.start)?.referent;
  const uses = referent ? usesOf(source, referent, documents).filter(({ role }) => role !== 'declaration') : [];
  const routinesBySource = new Map<QclSource, Routines>();
  return (['write', 'read'] as const).flatMap((role) => {
    const calls = grouped(
      uses.filter((use) => use.role === role),
      (use) => kept(routinesBySource, use.source, () => new Routines(use.source, documents)).around(use.span.line),
    );
    const hasValue = referent && !/^(sub|label|command|unit)$/.test(referent.kind);
    const action = role === 'write' ? t('writes it') : t('reads it');
    return calls.map(([from, fromRanges]) => ({
      from: hasValue ? { ...from, detail: `${action} · ${from.detail}` } : from,
      fromRanges,
    }));
  });
}

export function outgoingCalls(
  source: QclSource,
  item: CallHierarchyItem,
  documents: Documents,
): CallHierarchyOutgoingCall[] {
  const routines = new Routines(source, documents);
  const caller = item.kind === SymbolKind.Module ? routines.whole : routines.around(item.selectionRange.start.line);
  if (caller.name !== item.name) return [];
  const calls = occurrencesOf(source).flatMap(({ referent, role, span }) =>
    referent.kind === 'sub' && role === 'read' && routines.around(span.line) === caller
      ? [{ span, line: referent.span.line }]
      : [],
  );
  return grouped(calls, ({ line }) => routines.around(line)).map(([to, fromRanges]) => ({ to, fromRanges }));
}

function grouped<Use extends Pick<Occurrence, 'span'>>(
  uses: readonly Use[],
  itemOf: (use: Use) => CallHierarchyItem,
): [CallHierarchyItem, Range[]][] {
  return [...groupBy(uses, itemOf)].map(([item, group]) => [item, group.map(({ span }) => rangeOf(span))]);
}

/** The SUBs or the tests of one file, and the file itself for what is in none of them. */
class Routines {
  readonly uri: string;
  readonly whole: CallHierarchyItem;
  private readonly parts: CallHierarchyItem[];

  constructor(source: QclSource, { uris }: Documents) {
    const { file, lines } = source;
    this.uri = uris.uriOf(file);
    const place = { uri: this.uri, detail: fileName(file) };
    this.whole = {
      name: source.kind === 'unit' ? source.bound.name : fileName(file),
      kind: SymbolKind.Module,
      range: rangeOfLines(lines, 0, lines.length - 1),
      selectionRange: rangeOf(TOP_OF_FILE),
      ...place,
    };
    this.parts =
      source.kind === 'test'
        ? outline(source).map((test) => ({ ...test, ...place }))
        : subsOf(source).map(({ symbol, lastLine }) => ({
            name: symbol.name,
            kind: SymbolKind.Function,
            range: rangeOfLines(lines, symbol.span.line, lastLine),
            selectionRange: rangeOf(symbol.span),
            ...place,
          }));
  }

  around(line: number): CallHierarchyItem {
    return this.parts.findLast(({ range }) => range.start.line <= line && line <= range.end.line) ?? this.whole;
  }
}
