import { t } from '../../i18n';
import { tableOf } from '../flow/device-table';
import type { Interpreter } from '../flow/interpreter';
import { covers } from '../flow/interval';
import { Narrower } from '../flow/narrower';
import type { State } from '../flow/state';
import type { Expression, Reference, Statement } from '../syntax/ast';
import { walkExpression, withoutParentheses } from '../syntax/walk';
import { nameOf } from './support/origins';
import { type Report, showValues } from './support/report';

/** `state` allows for all that other tasks, devices and the operator may do while the task waits. */
export function checkWait(
  statement: Statement,
  condition: Expression,
  state: State,
  task: Interpreter,
  report: Report,
): void {
  const canHold = (part: Expression): boolean => new Narrower(task, statement).split(part, state)[0] !== undefined;
  if (canHold(condition)) return;
  const reference = firstMember(culpritOf(condition, canHold), task);
  const storage = reference && task.unit.resolutions.get(reference);
  const fact = storage?.kind === 'member' ? task.fact(storage, state) : undefined;
  const table = storage?.kind === 'member' ? tableOf(storage.device) : undefined;
  if (
    !reference ||
    storage?.kind !== 'member' ||
    !fact ||
    !table ||
    covers(fact, table.unknown[table.slot(storage.member.name)])
  )
    return report.report('wait-forever', statement, t('This WAIT never ends: its condition cannot be true.'));

  const slot = table.slot(storage.member.name);
  const changers = table.rows.filter(({ changes }) =>
    changes.some((change) => change.slot === slot && !covers(fact, change.values)),
  );
  const message = t(
    'This WAIT never ends: {0} is {1}, and nothing changes that while the task waits.',
    nameOf(reference),
    showValues(fact),
  );
  const cause = fact.cause?.statement;
  // With the awaited command just above, what the reader needs is the one that undid it.
  const origin =
    cause?.kind === 'command'
      ? ` ${t('{0} on line {1} is the last command to act on it.', cause.command.key, cause.line + 1)}`
      : '';
  const advice =
    changers.length > 0
      ? ` ${t('Commands that can change it: {0}.', changers.map(({ command }) => command.name).join(', '))}`
      : '';
  report.report('wait-forever', statement, message + origin + advice, {
    related: report.origin(nameOf(reference), fact),
  });
}

/** The part of a chain of ANDs that cannot hold. */
function culpritOf(given: Expression, canHold: (part: Expression) => boolean): Expression {
  const condition = withoutParentheses(given);
  if (condition.kind !== 'binary' || condition.operator !== 'AND') return condition;
  const part = [condition.right, condition.left].find((side) => !canHold(side));
  return part ? culpritOf(part, canHold) : condition;
}

function firstMember(expression: Expression, { unit }: Interpreter): Reference | undefined {
  let found: Reference | undefined;
  walkExpression(expression, (node) => {
    if (node.kind === 'reference' && unit.resolutions.get(node)?.kind === 'member') found ??= node;
  });
  return found;
}
