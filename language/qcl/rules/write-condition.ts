import { t } from '../../i18n';
import { factIn } from '../flow/device-state';
import { brings, verdictOf } from '../flow/device-table';
import type { Interpreter } from '../flow/interpreter';
import type { State } from '../flow/state';
import type { Assignment } from '../syntax/ast';
import { FailedCondition } from './support/failed-condition';
import type { Report } from './support/report';

export function checkWriteCondition(assignment: Assignment, state: State, task: Interpreter, report: Report): void {
  const target = task.unit.resolutions.get(assignment.target);
  if (target?.kind !== 'member') return;
  const place = task.placeOf(target.device);
  const [model, device] = [task.models[place], state.devices[place]];
  // After CALON, a write to vout takes effect in the same sample as the command.
  const check = model.table.writeChecks[model.table.slot(target.member.name)].find((candidate) =>
    device.every(
      ({ facts, pending }) =>
        verdictOf(facts, candidate) === 'fails' && !pending.some(({ row }) => brings(row, candidate, 'holds')),
    ),
  );
  if (!check) return;
  const failure = new FailedCondition(model, check, factIn(device, check.slot));
  const name = `${target.device.name}:${target.member.name}`;
  const message = t('The write to {0} has no effect here: it needs {1}, and {2}.', name, failure.need, failure.reason);
  report.report('write-condition', assignment, `${message} ${failure.advice}`.trim(), {
    related: failure.related(report),
    fixes: failure.fixes(task.unit.syntax, assignment),
  });
}
