import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type Location,
  type ReferenceParams,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import type { Occurrence, Referent } from '../../language/qcl/semantics/model';
import { lexLineOf } from '../../language/qcl/syntax/lexer';
import { TOP_OF_FILE, touches, type Location as Place } from '../../language/text/span';
import { rangeOf } from '../ranges';
import type { Documents } from '../workspace/documents';
import type { QclSource } from '../workspace/source';
import { boardNamesOf } from './board-names';
import { occurrenceAt, occurrencesOfReferent } from './occurrences';

export interface Use extends Occurrence, Place {
  readonly source: QclSource;
}

/** A member or a command leads to its device's line, and a unit or a TARGET to its file. */
export function definition(
  source: QclSource,
  { position }: TextDocumentPositionParams,
  { uris }: Documents,
): Location[] {
  const referent = occurrenceAt(source, position)?.referent;
  if (referent) return [uris.locationOf(declarationOf(referent))];
  if (source.kind !== 'test') return [];
  const word = lexLineOf(source.lines, position.line).tokens.find(
    (token) => token.kind === 'word' && touches(token, position.line, position.character),
  );
  const onBoard = word && boardNamesOf(source).get(word.key)?.place;
  if (onBoard) return [uris.locationOf(onBoard)];
  const { syntax, target } = source.bound;
  if (!target || !syntax.target || !touches(syntax.target.span, position.line, position.character)) return [];
  const file = target.kind === 'qcl' ? (target.config ?? target.tasks[0])?.file : target.file;
  return file === undefined ? [] : [uris.locationOf({ file, span: TOP_OF_FILE })];
}

function declarationOf(referent: Referent): Place {
  if (referent.kind === 'unit') return { file: referent.file, span: TOP_OF_FILE };
  return 'device' in referent ? referent.device : referent;
}

/** In the whole project and its tests. */
export function usesOf(source: QclSource, referent: Referent, documents: Documents): Use[] {
  const isLocal = referent.kind === 'label' || referent.kind === 'sub';
  const sources = source.project && !isLocal ? documents.sourcesOf(source.project) : [source];
  return sources.flatMap((each) =>
    occurrencesOfReferent(each, referent).map((occurrence) => ({ ...occurrence, file: each.file, source: each })),
  );
}

/** The declaration, then the writes, then the reads: the protocol has no other way to tell them apart. */
export function references(source: QclSource, params: ReferenceParams, documents: Documents): Location[] {
  const roles = params.context?.includeDeclaration
    ? (['declaration', 'write', 'read'] as const)
    : (['write', 'read'] as const);
  return locationsOf(source, params, documents, roles);
}

/** Answers "Go to Implementations". */
export function writes(source: QclSource, params: TextDocumentPositionParams, documents: Documents): Location[] {
  return locationsOf(source, params, documents, ['write']);
}

function locationsOf(
  source: QclSource,
  { position }: TextDocumentPositionParams,
  documents: Documents,
  roles: readonly Occurrence['role'][],
): Location[] {
  const referent = occurrenceAt(source, position)?.referent;
  const uses = referent ? usesOf(source, referent, documents) : [];
  return roles.flatMap((role) => uses.filter((use) => use.role === role)).map((use) => documents.uris.locationOf(use));
}

const HIGHLIGHTS = {
  declaration: DocumentHighlightKind.Text,
  read: DocumentHighlightKind.Read,
  write: DocumentHighlightKind.Write,
} as const;

export function highlights(source: QclSource, { position }: TextDocumentPositionParams): DocumentHighlight[] {
  const referent = occurrenceAt(source, position)?.referent;
  const found = referent ? occurrencesOfReferent(source, referent) : [];
  return found.map(({ span, role }) => ({ range: rangeOf(span), kind: HIGHLIGHTS[role] }));
}
