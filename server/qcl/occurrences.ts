// Where each name stands. Navigation, renaming, hovers and colours all read this.
import type { Position } from 'vscode-languageserver';
import { kept } from '../../language/maps';
import type { Occurrence, Referent } from '../../language/qcl/semantics/model';
import { type NameSpace, nameSpaceOf } from '../../language/qcl/semantics/name-space';
import { STATEMENT_KEYWORDS } from '../../language/qcl/syntax/keywords';
import { lexLineOf } from '../../language/qcl/syntax/lexer';
import { startsWithName } from '../../language/qcl/syntax/statement-parser';
import type { Token } from '../../language/qcl/syntax/tokens';
import { STEP_KEYWORDS } from '../../language/qtest/ast';
import { touches } from '../../language/text/span';
import type { QclSource } from '../workspace/source';
import { isFreeText, isJoiner, pathEndingAt, sectionAt } from './line';

const known = new WeakMap<QclSource['bound'], readonly Occurrence[]>();
const LEADING_KEYWORDS = new Set<string>([...STATEMENT_KEYWORDS, ...STEP_KEYWORDS]);

/** The names that the file can see. Undefined for tests that have no QCL project. */
export function namesOf(source: QclSource): NameSpace | undefined {
  if (source.kind === 'unit') return nameSpaceOf(source.project, source.bound.scope, false);
  return source.project && nameSpaceOf(source.project);
}

/** In source order, with those on lines that do not parse: a rename must not miss a line that is half typed. */
export function occurrencesOf(source: QclSource): readonly Occurrence[] {
  return kept(known, source.bound, () => {
    const sorted = [...source.bound.occurrences, ...recovered(source)].sort(
      (a, b) => a.span.line - b.span.line || a.span.start - b.span.start,
    );
    return sorted.filter(({ span }, at) => at === 0 || !touches(sorted[at - 1].span, span.line, span.start + 1));
  });
}

export function occurrenceAt(source: QclSource, { line, character }: Position): Occurrence | undefined {
  return occurrencesOf(source).findLast(({ span }) => touches(span, line, character));
}

export function occurrencesOfReferent(source: QclSource, referent: Referent): Occurrence[] {
  return occurrencesOf(source).filter((occurrence) => isSameReferent(occurrence.referent, referent));
}

function isSameReferent(a: Referent, b: Referent): boolean {
  if (a.kind === 'member') return b.kind === 'member' && a.device === b.device && a.member === b.member;
  if (a.kind === 'command') return b.kind === 'command' && a.device === b.device && a.command === b.command;
  if (a.kind === 'plant') return b.kind === 'plant' && a.device === b.device && a.setting === b.setting;
  return a.kind === 'unit' ? b.kind === 'unit' && a.file === b.file : a === b;
}

/** As it was declared. */
export function nameOf(referent: Referent): string {
  if (referent.kind === 'member') return `${referent.device.name}:${referent.member.name}`;
  if (referent.kind === 'command') return `${referent.command.name} ${referent.device.name}`;
  return referent.kind === 'plant' ? `${referent.device.name}:plant.${referent.setting.name}` : referent.name;
}

function recovered(source: QclSource): Occurrence[] {
  const faults = source.bound.syntax.diagnostics.filter(({ code }) => code === 'syntax' || code === 'bad-declaration');
  const names = faults.length > 0 ? namesOf(source) : undefined;
  if (!names) return [];
  return [...new Set(faults.map(({ span }) => span.line))].flatMap((line) => {
    const { tokens } = lexLineOf(source.lines, line);
    const section = source.kind === 'unit' ? sectionAt(source.bound.syntax, line) : undefined;
    if (isFreeText(source, tokens)) return [];
    return tokens.flatMap((token, at): Occurrence[] => {
      const referent = token.kind === 'word' ? guessReferent(source, names, tokens, at) : undefined;
      // Past its name, a declaration can only use constants.
      if (!referent || (section && (at === 0 || referent.kind !== 'constant'))) return [];
      const isAssigned = tokens[at + 1]?.key === '=' && pathEndingAt(tokens, at)[0] === tokens[0];
      return [{ span: token, referent, role: isAssigned ? 'write' : 'read' }];
    });
  });
}

function guessReferent(
  source: QclSource,
  names: NameSpace,
  tokens: readonly Token[],
  at: number,
): Referent | undefined {
  const { key, text } = tokens[at];
  if (at === 0 && LEADING_KEYWORDS.has(key) && !startsWithName(tokens)) return undefined;
  if (at === 1 && source.kind === 'unit' && /^(JUMP|CALL|SUB)$/.test(tokens[0].key))
    return source.bound.scope[tokens[0].key === 'JUMP' ? 'labels' : 'subs'].get(key);
  if (at === 0 && tokens[1]?.kind === 'word') {
    const [command] = names.command(text, tokens[1].text).referents;
    if (command) return command;
  }
  const path = pathEndingAt(tokens, at);
  if (path.length === 1 && isJoiner(tokens[at - 1])) return undefined;
  const rest = isJoiner(tokens[at + 1]) && tokens[at + 2]?.kind === 'word' ? [tokens[at + 2]] : [];
  return names.reference([...path, ...rest].map((word) => word.text)).referents[path.length - 1];
}
