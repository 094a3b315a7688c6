import { t } from '../../i18n';
import { brings, type CommandRow, verdictOf } from '../flow/device-table';
import type { Fate } from '../flow/fate';
import type { Interpreter } from '../flow/interpreter';
import { disturb } from '../flow/sample';
import type { CommandStatement, UnitSyntax } from '../syntax/ast';
import { FailedCondition } from './support/failed-condition';
import { guarding } from './support/guard';
import type { Report } from './support/report';

/** Whether it reported the command. */
export function checkRefusal(fate: Fate, syntax: UnitSyntax, report: Report): boolean {
  const refusal = fate.refusal();
  if (!refusal) return false;
  const { check, facts } = refusal;
  const { statement, row } = fate;
  const failure = new FailedCondition(fate.model, check, facts[check.slot]);
  const related = failure.related(report);
  let { advice } = failure;
  let fixes = [...failure.fixes(syntax, statement), guarding(fate, [check], syntax)];

  const outranked = fate.state[0].pending.find(
    (sent) => sent.row.priority > row.priority && brings(sent.row, check, 'holds'),
  );
  if (outranked?.statement) {
    const { name } = outranked.row.command;
    advice = t(
      '{0} on line {1} falls in the same sample and has a lower priority, so it acts too late. Put WAIT {2} between the two.',
      name,
      outranked.statement.line + 1,
      failure.code,
    );
    related.push(report.place(outranked.statement, t('{0} is sent here.', name)));
    fixes = [failure.waiting(syntax, statement.line)];
  }
  const overtaking = fate.companions.find((sent) => sent.statement === facts[check.slot].cause?.statement);
  if (overtaking) {
    advice = t('The device takes both in one sample, and {0} has the higher priority.', overtaking.row.command.name);
    fixes = [];
  }
  report.report('command-refused', statement, messageOf(row, failure, advice), { related, fixes });
  return true;
}

/** For a line that an earlier mistake keeps from running: a move is still wrong if no task at all makes it possible. */
export function checkUnreached(statement: CommandStatement, task: Interpreter, report: Report): void {
  const sent = task.unit.commands.get(statement);
  if (sent?.kind !== 'device' || !sent.command.motion) return;
  const { place, commands, writes, branches, anything } = task.activity.useOf(sent.device);
  const model = task.models[place];
  const { table, others, foreign } = model;
  if (anything || others.anything) return;
  const rows = [...commands, ...foreign.map(({ row }) => row)];
  const written = [...writes.keys()].map((slot) => ({ slot, values: table.unknown[slot] }));
  const facts = disturb(model.beforeSample(table.atPowerUp), [
    ...rows.flatMap(({ changes }) => changes),
    ...table.refusal,
    ...written,
  ]);
  const row = table.rowOf(sent.command);
  const check = row.checks.find((candidate) => verdictOf(facts, candidate) === 'fails');
  if (!check || branches.has(check.slot) || row.checks.some(({ condition }) => condition.redundant)) return;
  const failure = new FailedCondition(model, check, facts[check.slot]);
  report.report('command-refused', statement, messageOf(row, failure, failure.advice));
}

function messageOf({ command }: CommandRow, { need, reason }: FailedCondition, advice: string): string {
  return `${t('{0} is always refused here: it needs {1}, and {2}.', command.name, need, reason)} ${advice}`.trim();
}
