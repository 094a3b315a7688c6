// Outlines as flat lists: for a search of the workspace, and for a client that cannot nest them.
import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver';
import { fileName, stemOf } from '../language/project/paths';
import { TOP_OF_FILE } from '../language/text/span';
import { answerForBlocks } from './blocks';
import { holdsInOrder } from './matching';
import { outline } from './qcl/outline';
import { rangeOf } from './ranges';
import type { Documents } from './workspace/documents';
import type { Source } from './workspace/source';

const MOST_RESULTS = 1000;

export function outlineOf(source: Source, uri: string): DocumentSymbol[] {
  if (source.kind !== 'blocks') return outline(source);
  return answerForBlocks('textDocument/documentSymbol', source.program, { textDocument: { uri } }) as DocumentSymbol[];
}

export function flatten(symbols: readonly DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(children, uri, name),
  ]);
}

/** Those whose name has the query's letters in order, the closest first. */
export function workspaceSymbols(documents: Documents, query: string): SymbolInformation[] {
  const wanted = query.replace(/\s/g, '').toUpperCase();
  const found = documents
    .allFiles()
    .flatMap((file) => symbolsIn(documents, file).filter(({ name }) => holdsInOrder(name.toUpperCase(), wanted)));
  const rankOf = ({ name }: SymbolInformation): number =>
    name.toUpperCase() === wanted ? 0 : name.toUpperCase().includes(wanted) ? 1 : 2;
  return [0, 1, 2].flatMap((rank) => found.filter((symbol) => rankOf(symbol) === rank)).slice(0, MOST_RESULTS);
}

function symbolsIn(documents: Documents, file: string): SymbolInformation[] {
  const source = documents.sourceOf(file);
  if (!source) return [];
  const uri = documents.uris.uriOf(file);
  const named = (symbols: readonly DocumentSymbol[]): SymbolInformation[] =>
    symbols.flatMap(({ name, kind, selectionRange: range, children = [] }) => {
      const isSection = source.kind === 'unit' && kind === SymbolKind.Namespace;
      return [
        ...(isSection ? [] : [{ name, kind, location: { uri, range }, containerName: fileName(file) }]),
        ...named(children),
      ];
    });
  const isTask = source.kind === 'unit' && source.bound.syntax.role === 'task';
  const task = { name: stemOf(file), kind: SymbolKind.Module, location: { uri, range: rangeOf(TOP_OF_FILE) } };
  return [...(isTask ? [task] : []), ...named(outlineOf(source, uri))];
}
