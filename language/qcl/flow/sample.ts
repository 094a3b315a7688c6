// One sample of a device: its pending commands in order of priority, each tested against what the one before left.
import type { Statement } from '../syntax/ast';
import { updated } from './arrays';
import { type Change, type CommandRow, type DeviceTable, verdictOf } from './device-table';
import { disturbed, factOf, IGNORED, joinFacts, type Fact, type Facts } from './fact';
import { isExact } from './interval';

export interface Sent {
  readonly row: CommandRow;
  /** Otherwise it is pending on some paths only. */
  readonly certain: boolean;
  /** Absent for a command that may come from another task, or from a later line. */
  readonly statement?: Statement;
}

const MOST_CASES = 8;

export function joinAll(cases: readonly Facts[]): Facts {
  return cases.reduce((a, b) => (a === b ? a : updated(a, (fact, slot) => joinFacts(fact, b[slot]))));
}

export function disturb(facts: Facts, changes: readonly Change[]): Facts {
  let copy: Fact[] | undefined;
  for (const { slot, values } of changes) {
    if (slot >= facts.length) continue;
    const before = (copy ?? facts)[slot];
    const after = disturbed(before, values);
    if (after !== before) (copy ??= facts.slice())[slot] = after;
  }
  return copy ?? facts;
}

/**
 * The cases that the commands may leave. They are kept apart because a later command may be refused in each for another
 * reason: after EMRG, a START finds the device either in emergency or not initialised. `between` may happen before each.
 */
export function takeCommands(
  table: DeviceTable,
  facts: Facts,
  commands: readonly Sent[],
  between: readonly Change[] = [],
): Facts[] {
  let cases = [facts];
  for (const sent of commands.length > 1 ? commands.toSorted((a, b) => a.row.priority - b.row.priority) : commands) {
    const next: Facts[] = [];
    for (const before of cases) next.push(...take(table, disturb(before, between), sent));
    cases = next.length > MOST_CASES ? [joinAll(next)] : next;
  }
  return cases;
}

function take(table: DeviceTable, before: Facts, { row, certain, statement }: Sent): Facts[] {
  if (!statement) {
    const verdicts = row.checks.map((check) => verdictOf(before, check));
    const refusable = row.command.proviso !== undefined || verdicts.some((verdict) => verdict !== 'holds');
    return [
      disturb(verdicts.includes('fails') ? before : disturb(before, row.changes), refusable ? table.refusal : []),
    ];
  }
  const refused: Facts[] = [];
  let accepted: Facts | undefined = before;
  for (const check of row.checks) {
    const verdict = verdictOf(accepted, check);
    if (verdict !== 'holds') refused.push(verdict === 'fails' ? accepted : table.assuming(accepted, check, false));
    if (verdict === 'fails') {
      accepted = undefined;
      break;
    }
    if (verdict === 'unknown') accepted = table.assuming(accepted, check, true);
  }
  if (accepted && row.command.proviso !== undefined) refused.push(accepted);
  const cases = refused.map((facts) => change(facts, table.refusal, statement));
  if (accepted) cases.unshift(change(accepted, row.changes, statement));
  return certain ? cases : [joinAll([before, ...cases])];
}

function change(facts: Facts, changes: readonly Change[], statement: Statement): Facts {
  let copy: Fact[] | undefined;
  for (const { slot, values } of changes) {
    if (slot >= facts.length || facts[slot] === IGNORED) continue;
    const cause = isExact(values) ? { statement, value: values.min } : undefined;
    (copy ??= facts.slice())[slot] = factOf(values, cause, facts[slot].unwritten);
  }
  return copy ?? facts;
}
