import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { kept } from '../../maps';
import { teamOf } from '../flow/team';
import type { Project, QclSymbol, Referent, Unit } from '../semantics/model';
import { unitsOf } from '../semantics/units';
import { unsupportedLinesIn, wordsOn } from '../syntax/queries';

/** Symbols that are used, and the words of lines that could not be understood, which may be uses too. */
type Uses = ReadonlySet<Referent | string>;

const known = new WeakMap<Unit, { own: Uses; shared: (Referent | string)[] }>();

function usesIn(unit: Unit): { own: Uses; shared: (Referent | string)[] } {
  let uses = known.get(unit);
  if (uses) return uses;
  const [own, shared] = [new Set<Referent | string>(), new Set<Referent | string>()];
  for (const { referent, role } of unit.occurrences)
    if (role !== 'declaration' && 'span' in referent) (referent.file === unit.file ? own : shared).add(referent);
  const { diagnostics, statements } = unit.syntax;
  const lines = new Set(
    [...diagnostics.map(({ span }) => span), ...statements.filter(({ kind }) => kind === 'unknown')].map(
      ({ line }) => line,
    ),
  );
  for (const line of unsupportedLinesIn(unit.syntax)) lines.add(line);
  for (const line of lines) for (const word of wordsOn(unit.syntax, line)) shared.add(word);
  known.set(unit, (uses = { own, shared: [...shared] }));
  return uses;
}

const knownShared = new WeakMap<Project, Uses>();

/** What units use of one another's names. Undefined if some of the code is not at hand. */
function sharedUses(project: Project): Uses | undefined {
  if (teamOf(project).incomplete || project.tasks.length === 0) return undefined;
  return kept(knownShared, project, () => new Set(unitsOf(project).flatMap((unit) => usesIn(unit).shared)));
}

/** A variable that is only written counts as used: an operator panel may show it. */
export function checkUnused(unit: Unit, project: Project, findings: Findings): void {
  const shared = sharedUses(project);
  const { symbols, labels, subs } = unit.scope;
  const { own, shared: unclear } = usesIn(unit);
  const elsewhere = shared ?? new Set(unclear);
  for (const table of [symbols, labels, subs])
    for (const [key, symbol] of table) {
      if (own.has(symbol) || elsewhere.has(symbol) || elsewhere.has(key) || (!shared && isShared(symbol))) continue;
      const message = describeUnused(symbol);
      if (message) findings.report('unused', symbol.span, message);
    }
}

function isShared(symbol: QclSymbol): boolean {
  return (
    symbol.unit === undefined ||
    ((symbol.kind === 'variable' || symbol.kind === 'timer') && !!symbol.declaration.sharing)
  );
}

function describeUnused(symbol: QclSymbol): string | undefined {
  if (symbol.kind === 'label') return t('Nothing jumps to {0}.', symbol.name);
  if (symbol.kind === 'sub') return t('Nothing calls {0}.', symbol.name);
  // A device such as a panel or a network does its work by being declared, and a data group is used through its variables.
  if (symbol.kind === 'datagroup' || symbol.kind === 'opaque' || (symbol.kind === 'device' && !symbol.type?.described))
    return undefined;
  return t('No task uses {0}.', symbol.name);
}
