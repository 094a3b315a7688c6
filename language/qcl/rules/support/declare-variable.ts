// The quick fix for an undeclared name: a declaration, in the section that the name and its uses suggest.
import { writeAddress } from '../../../catalogue/addresses';
import type { Diagnostic, Fix } from '../../../diagnostics/diagnostic';
import { t } from '../../../i18n';
import { kept } from '../../../maps';
import { fileName } from '../../../project/paths';
import type { TextEdit } from '../../../text/span';
import { evaluate } from '../../flow/evaluate';
import { constantIn } from '../../semantics/constants';
import type { Scope, Unit } from '../../semantics/model';
import type { Expression, Reference, SectionKind, UnitSyntax } from '../../syntax/ast';
import { cardSlotsIn, wordsOn } from '../../syntax/queries';
import { expressionsOf, walkExpression } from '../../syntax/walk';
import { SECTION_KEYWORDS } from '../../syntax/keywords';
import { connectionsOf } from './connections';
import { indentOf, indentStep, linesAfter, linesBefore } from './edits';

/** QEM's habit: `slQuota` is a SYSTEM long, `agfFlags` a GLOBAL array of flags, `ifStart` an input. */
const PREFIX = /^(?:a?([sg])([fbwls])|([io])f|(tm))(?=[A-Z\d_])/;
const DEFAULT_SIZE = 10;
/** A unit with more has lost its declarations, and adding them one by one would not help. */
const MOST_NAMES = 100;

interface Usage {
  readonly references: Reference[];
  readonly assigned: Expression[];
}

interface Entry {
  readonly section: SectionKind;
  readonly text: string;
  /** Its prefix says that it belongs to the configuration. */
  readonly global: boolean;
}

export function withDeclarationFixes(unit: Unit, config: Scope | undefined): readonly Diagnostic[] {
  const isUndeclared = ({ code, severity }: Diagnostic): boolean => code === 'undeclared' && severity === 'error';
  if (!config || !unit.diagnostics.some(isUndeclared)) return unit.diagnostics;
  const fixes = new Map<string, Fix[]>();
  for (const usage of usagesIn(unit, config).slice(0, MOST_NAMES)) {
    const entry = entryFor(usage, unit, config);
    if (!entry) continue;
    const hasOwn = unit.syntax.sections.length > 0 || unit.syntax.statements.some(({ kind }) => kind === 'begin');
    const homes = !hasOwn || entry.global ? [config.syntax] : [unit.syntax, config.syntax];
    const found = homes.map((syntax) => ({
      title: t('Declare "{0}" in {1} of {2}', entry.text, entry.section, fileName(syntax.file)),
      edits: [declaring(entry, syntax)],
    }));
    for (const { line, start } of usage.references) fixes.set(`${line}:${start}`, found);
  }
  return unit.diagnostics.map((diagnostic) => {
    const found = isUndeclared(diagnostic) && fixes.get(`${diagnostic.span.line}:${diagnostic.span.start}`);
    return found ? { ...diagnostic, fixes: [...(diagnostic.fixes ?? []), ...found] } : diagnostic;
  });
}

function usagesIn(unit: Unit, config: Scope): Usage[] {
  const usages = new Map<string, Usage>();
  for (const statement of unit.syntax.statements)
    for (const expression of expressionsOf(statement))
      walkExpression(expression, (node) => {
        if (node.kind !== 'reference' || unit.resolutions.get(node)?.kind !== 'unknown') return;
        const [{ key }, ...rest] = node.path;
        if (unit.scope.symbols.has(key) || config.symbols.has(key) || rest.some((word) => word.key !== 'REMAIN'))
          return;
        const usage = kept(usages, key, () => ({ references: [], assigned: [] }));
        usage.references.push(node);
        if (statement.kind === 'assign' && statement.target === node) usage.assigned.push(statement.value);
      });
  return [...usages.values()];
}

function entryFor({ references, assigned }: Usage, unit: Unit, config: Scope): Entry | undefined {
  const name = references[0].path[0].text;
  const [prefixed, keeping, letter, terminal, timer] = PREFIX.exec(name) ?? [];
  const global = prefixed !== undefined;
  const indices = references.map((reference) => reference.indices);
  if (indices.some(({ length }) => length > 1)) return undefined;
  const isFloat = assigned.some((value) => ['float', 'single'].includes(evaluate(value, { unit }).kind));
  const type = letter?.toUpperCase() ?? (isFloat ? 'S' : 'L');
  if (indices.some(({ length }) => length > 0)) {
    const size = indices
      .flat()
      .reduce((most, index) => Math.max(most, Math.trunc(constantIn(unit, index)?.value ?? 0)), DEFAULT_SIZE);
    return { section: keeping === 's' ? 'ARRSYS' : 'ARRGBL', text: `${name} ${type} ${size}`, global };
  }
  if (timer || references.some(({ path }) => path.length > 1)) return { section: 'TIMER', text: name, global };
  const isSwitched = references.some(({ line }) => ['SETOUT', 'RESOUT'].includes(wordsOn(unit.syntax, line)[0]));
  if (terminal === 'o' || isSwitched)
    return { section: 'OUTPUT', text: `${name} F ${freeAddress(config, 'OUT')}`, global: true };
  if (terminal && assigned.length === 0)
    return { section: 'INPUT', text: `${name} F ${freeAddress(config, 'INP')}`, global };
  return { section: keeping === 's' ? 'SYSTEM' : 'GLOBAL', text: `${name} ${type}`, global };
}

/** The line after the highest in use, on the last card that has such lines. */
function freeAddress(config: Scope, kind: 'INP' | 'OUT'): string {
  const used = connectionsOf(config).flatMap(({ given }) => (given.address?.kind === kind ? [given.address] : []));

  const slot = used.at(-1)?.slot ?? cardSlotsIn(config.syntax).at(-1) ?? 2;
  const highest = used.reduce((most, address) => (address.slot === slot ? Math.max(most, address.number) : most), 0);
  return writeAddress({ slot, kind, number: highest + 1 });
}

function declaring({ section, text }: Entry, syntax: UnitSyntax): TextEdit {
  const { sections, lines, statements } = syntax;
  const filled = (kind?: SectionKind): number | undefined =>
    sections.findLast((known) => (!kind || known.kind === kind) && known.declarations.length > 0)?.lastLine;
  const model = filled(section) ?? filled();
  const entry = (model === undefined ? indentStep(syntax) : indentOf(syntax, model)) + text;
  const home = sections.findLast(({ kind }) => kind === section);
  if (home) {
    let last = home.lastLine;
    // A comment that goes on in the next lines belongs to the entry above.
    while (
      last > home.keyword.line &&
      (lines[last + 1] ?? '').search(/(?<=^\s*);/) > indentOf(syntax, home.lastLine).length
    )
      last++;
    return linesAfter(syntax, last, [entry]);
  }
  const following = sections.find(({ kind }) => SECTION_KEYWORDS.indexOf(kind) > SECTION_KEYWORDS.indexOf(section));
  const code = statements.find(({ kind }) => kind === 'begin') ?? statements.at(0);
  let line = following?.keyword.line ?? code?.line ?? lines.findIndex((written) => /^\s*END\b/i.test(written));
  if (line < 0) return linesAfter(syntax, lines.length - 1, [section, entry]);
  // The comment above a section is its heading.
  while (following && following !== sections[0] && /^\s*;/.test(lines[line - 1])) line--;
  return linesBefore(syntax, line, [section, entry, ''], '');
}
