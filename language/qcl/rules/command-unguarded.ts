import { describeTest } from '../../catalogue/display';
import { Findings, type Diagnostic } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import type { Activity } from '../flow/activity';
import { brings, type Check, type CommandRow, type DeviceTable, verdictOf } from '../flow/device-table';
import type { Fate } from '../flow/fate';
import { isExact } from '../flow/interval';
import type { Team } from '../flow/team';
import type { UnitSyntax } from '../syntax/ast';
import { isWhole } from '../values';
import { FailedCondition } from './support/failed-condition';
import { guarding, type Sending } from './support/guard';
import type { Report } from './support/report';

export function checkGuard(fate: Fate, activity: Activity, syntax: UnitSyntax, report: Report): void {
  const { row, model, statement, device } = fate;
  if (!row.command.motion) return;
  const { reads, tests, anything } = activity.useOf(device);
  // Every condition is then in doubt, through no fault of this line.
  if (anything || model.others.anything) return;
  // A program may also ask the device afterwards whether it refused.
  if (model.table.refusal.some(({ slot }) => reads.has(slot))) return;
  const facts = fate.atLine(true);
  const doubts = row.checks.filter((check) => {
    const { condition, slot, other, operator } = check;
    // A limit such as posit < maxpos is there to stop the move: being refused by it is no mistake.
    if (condition.redundant || typeof other === 'number' || verdictOf(facts, check) === 'holds') return false;
    if (row.checks.some((tested) => verdictOf(facts, tested) === 'holds' && implies(model.table, tested, check)))
      return false;
    const { type } = model.table.members[slot];
    const leavesNoTrace = !isWhole(type) || (operator === 'NEQ' && type !== 'F');
    return !(tests.has(slot) && (leavesNoTrace || isForGood(fate, check)));
  });
  const found = doubts.length > 0 ? fate.atLine() : facts;
  const failing = doubts.find((check) => verdictOf(found, check) === 'fails');
  if (failing) {
    const failure = new FailedCondition(model, failing, found[failing.slot]);
    const message = t(
      '{0} is refused here unless something changes before the next sample: it needs {1}, and {2}.',
      row.command.name,
      failure.need,
      failure.reason,
    );
    report.report('command-unguarded', statement, message, {
      related: failure.related(report),
      fixes: [guarding(fate, doubts, syntax)],
    });
  } else if (doubts.length > 0) reportDoubts({ row, model, statement, device }, doubts, activity, syntax, report);
}

/** Apart from `checkGuard`, so that the finding does not keep the whole flow in memory. */
function reportDoubts(
  sending: Sending,
  doubts: readonly Check[],
  activity: Activity,
  syntax: UnitSyntax,
  report: Report,
): void {
  const { row, statement } = sending;
  const findingOf = (open: readonly Check[]): Diagnostic[] => {
    const findings = new Findings(report.file);
    const needs = open.map(({ condition }) => describeTest(condition)).join(', ');
    const message = t(
      '{0} may be refused here, in silence: it needs {1}, and nothing tests for that.',
      row.command.name,
      needs,
    );
    findings.report('command-unguarded', statement, message, { fixes: [guarding(sending, open, syntax)] });
    return findings.all;
  };
  let whole: Diagnostic[] | undefined;
  report.later((team, findings) => {
    const open = doubts.filter((check) => !isTestedThroughVariable(team, activity, sending, check));
    if (open.length > 0)
      findings.all.push(...(open.length === doubts.length ? (whole ??= findingOf(open)) : findingOf(open)));
  });
}

/** As an axis at rest is not searching: both states pass by themselves, and whatever starts one starts the other. */
function implies({ drift, rows }: DeviceTable, tested: Check, check: Check): boolean {
  const canSpoil = (row: CommandRow, spoilt: Check): boolean =>
    row.changes.some(({ slot }) => slot === spoilt.slot) && !brings(row, spoilt, 'holds');
  const passes = ({ slot }: Check): boolean => drift.some((change) => change.slot === slot && isExact(change.values));
  const starters = rows.filter((row) => canSpoil(row, check));
  return passes(tested) && passes(check) && starters.length > 0 && starters.every((row) => canSpoil(row, tested));
}

/** Like st_init = 1, which nothing can undo: a test in an earlier step of a sequence still holds. */
function isForGood({ model: { table } }: Fate, check: Check): boolean {
  const touches = ({ slot }: { slot: number }): boolean => slot === check.slot;
  if (table.steady.has(check.slot) || table.drift.some(touches)) return false;
  return table.rows.every((row) => !row.changes.some(touches) || brings(row, check, 'holds'));
}

/** The task tests a copy of the member, or a flag such as `ready` from a task that looks after that member. */
function isTestedThroughVariable(
  team: Team,
  activity: Activity,
  { device, model: { table } }: Sending,
  check: Check,
): boolean {
  if (team.mirrorsOf(device, check.slot).some((variable) => activity.tested.has(variable))) return true;
  const { commands } = activity.useOf(device);
  if (table.drift.some(({ slot }) => slot === check.slot) || [...commands].some((row) => brings(row, check, 'fails')))
    return false;
  const informants = team.informantsOf(activity);
  return table.rows.some(
    (row) =>
      row.changes.some(({ slot }) => slot === check.slot) &&
      team.sendersOf(device, row).some((turn) => informants.has(turn)),
  );
}
