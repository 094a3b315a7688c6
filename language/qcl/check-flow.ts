// Takes each instruction of a task to the rules that judge it by what is known there.
import { Fate } from './flow/fate';
import { type Flow, flowOf } from './flow/flow';
import type { Team } from './flow/team';
import { type Instruction, readsOf } from './semantics/instructions';
import type { Unit } from './semantics/model';
import { expressionsOf } from './syntax/walk';
import { checkRefusal, checkUnreached } from './rules/command-refused';
import { checkGuard } from './rules/command-unguarded';
import { checkCpuErrors } from './rules/cpu-errors';
import { checkLoopIndices } from './rules/bad-index-in-loop';
import { checkLoss } from './rules/lost-command';
import { checkLoop } from './rules/no-yield';
import { checkRange } from './rules/out-of-range';
import { checkOverflow } from './rules/overflow';
import { checkConflicts } from './rules/parameter-conflict';
import { Report } from './rules/support/report';
import { checkReach } from './rules/unreachable';
import { checkWait } from './rules/wait-forever';
import { checkWriteCondition } from './rules/write-condition';

const reports = new WeakMap<Unit, { key: string; report: Report }>();

/** A unit is followed again only if it has changed, or what the other tasks may do to its devices has. */
export function reportOn(team: Team, turn: number): Report {
  const [unit, key] = [team.tasks[turn], team.keyOf(turn)];
  let entry = reports.get(unit);
  if (entry?.key !== key) reports.set(unit, (entry = { key, report: checkFlow(flowOf(team, turn)) }));
  return entry.report;
}

function checkFlow(flow: Flow): Report {
  const report = new Report(flow.unit.file);
  flow.code.instructions.forEach((instruction, index) => checkInstruction(instruction, index, flow, report));
  checkLoopIndices(flow, report);
  checkReach(flow, report);

  return report;
}

function checkInstruction(instruction: Instruction, index: number, flow: Flow, report: Report): void {
  const { task, unit } = flow;
  const { statement, op } = instruction;
  checkLoop(index, flow, report);
  if (!statement || op === 'jump' || op === 'call' || op === 'return' || op === 'end') return;
  const state = flow.stateAt(index);
  if (!state) return;
  const expressions = instruction.op === 'assign' ? expressionsOf(instruction.assignment) : readsOf(instruction);
  for (const expression of expressions) checkCpuErrors(expression, state, task, report);
  if (instruction.op === 'assign') {
    const { assignment } = instruction;
    checkOverflow(assignment, state, task, report);
    checkWriteCondition(assignment, state, task, report);
    if (!checkRange(assignment, index, state, flow, report)) checkConflicts(assignment, index, state, flow, report);
  } else if (instruction.op === 'wait') {
    checkWait(statement, instruction.condition, state, task, report);
  } else if (instruction.op === 'command') {
    const fate = Fate.of(flow, index);
    if (!fate) return checkUnreached(instruction.command, task, report);
    if (!checkRefusal(fate, unit.syntax, report)) checkGuard(fate, task.activity, unit.syntax, report);
    checkLoss(fate, index, flow, report);
  }
}
