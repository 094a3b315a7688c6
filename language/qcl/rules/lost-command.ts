// A command is one bit, so a second sending before the device's sample adds nothing. Only a read waits for that sample.
import { t } from '../../i18n';
import type { Fate } from '../flow/fate';
import type { Flow } from '../flow/flow';
import type { Node } from '../flow/graph';
import { seedsAfter, solve } from '../flow/solve';
import type { State } from '../flow/state';
import { constantIn } from '../semantics/constants';
import { sentBy, STATEMENTS_PER_TICK } from '../semantics/instructions';
import type { Statement } from '../syntax/ast';
import { codeOfTest, linesBefore } from './support/edits';
import type { Report } from './support/report';

interface Loss {
  readonly earlier: Statement;
  /** Otherwise the task yields between the two, and the sample may or may not fall there. */
  readonly certain: boolean;
}

export function checkLoss(fate: Fate, index: number, flow: Flow, report: Report): void {
  const { row, model, device, statement } = fate;
  if (!row.command.cumulative || model.immediate) return;
  const losses = flow.nodesOf(index).map((node) => lossAt(node, fate, flow));
  const loss = losses.find((found) => found);
  if (!loss) return;
  const certain = losses.every((found) => found?.certain);
  const { name } = row.command;
  const line = loss.earlier.line + 1;
  const problem = !certain
    ? t(
        '{0} may be lost: the device may not yet have taken the one on line {1}, and two in one sample count as one.',
        name,
        line,
      )
    : loss.earlier === statement
      ? t(
          '{0} is lost on every pass but the first: the loop sends it again within one sample, where two count as one.',
          name,
        )
      : t(
          '{0} is lost: the device has not yet taken the one on line {1}, and two in one sample count as one.',
          name,
          line,
        );
  const wait = `WAIT ${harmlessRead(fate)}`;
  report.report('lost-command', statement, `${problem} ${t('Read a member of {0} between them.', device.name)}`, {
    severity: certain ? undefined : 'information',
    related: loss.earlier === statement ? [] : [report.place(loss.earlier, t('{0} is sent here.', name))],
    fixes: [{ title: t('Insert {0}', wait), edits: [linesBefore(flow.unit.syntax, statement.line, [wait])] }],
  });
}

/** A condition of the command itself, as in QEM's `WAIT Axis:st_init`, or else a test that always holds. */
function harmlessRead({ row, device, model: { table } }: Fate): string {
  const check = row.checks.find(({ condition }) => !condition.redundant && !condition.unless);
  if (check) return codeOfTest(device, check.condition);
  const name = `${device.name}:${table.members.at(0)?.name}`;
  return `${name} EQ ${name}`;
}

/** Walks back from the command: every path must come to another like it before it comes to a read. */
function lossAt(start: Node, fate: Fate, flow: Flow): Loss | undefined {
  const direct = walkBack(start, fate, flow, false);
  const inLoop = direct ? undefined : walkBack(start, fate, flow, true);
  return direct ?? (inLoop && repeats(start, fate, flow) ? inLoop : undefined);
}

/** With `looping`, the walk is that of a later pass of the loop around the command. */
function walkBack(start: Node, fate: Fate, flow: Flow, looping: boolean): Loss | undefined {
  const { task, unit, states, budget } = flow;
  const place = task.placeOf(fate.device);
  const walked = new Set([start]);
  let [earlier, certain, waits] = [undefined as Statement | undefined, true, 0];
  for (const node of walked) {
    const goesRound = looping && node.order <= start.order && start.order <= node.loopEnd;
    if ((node.order === 0 && !goesRound) || walked.size >= STATEMENTS_PER_TICK || !budget?.spend()) return undefined;
    for (const before of node.previous) {
      const { instruction, index } = before;
      const state = states.get(before);
      if (!state || (goesRound && before.order < node.order)) continue;
      const sent = sentBy(unit, instruction);
      if (sent?.kind === 'device' && sent.device === fate.device && sent.command === fate.row.command) {
        earlier ??= instruction.statement;
        continue;
      }
      // Another loop may take any time, and so may a WAIT for anything but a constant.
      if (before.order >= node.order && !goesRound) return undefined;
      if (task.activity.reads[index].includes(place) || instruction.op === 'library' || instruction.op === 'unknown')
        return undefined;
      if (instruction.op === 'wait' && (!constantIn(unit, instruction.condition) || ++waits >= fate.model.sampleTime))
        return undefined;
      // A pass that goes round the command does not send it.
      if (node.order > start.order && before.order < start.order) return undefined;
      certain &&= !task.mayYield(before, state);
      walked.add(before);
    }
  }
  return earlier && { earlier, certain };
}

/** Whether the command can come round again with no read of its device. */
function repeats(start: Node, fate: Fate, { task, states, budget }: Flow): boolean {
  const place = task.placeOf(fate.device);
  let again = false;
  if (budget)
    solve(task, seedsAfter(task, start, states.get(start) as State), budget, (node) => {
      again = node === start;
      return again ? 'quit' : task.activity.reads[node.index].includes(place) ? 'skip' : 'follow';
    });
  return again;
}
