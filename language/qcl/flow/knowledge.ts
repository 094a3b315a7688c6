// What the analysis knows at a line, for the editor to show.
import type { Condition } from '../../catalogue/description';
import { type Location, type Span, spanOf } from '../../text/span';
import { assignedBy, walkReads } from '../semantics/instructions';
import type { Project, Unit } from '../semantics/model';
import type { Reference } from '../syntax/ast';
import { TYPE_RANGES } from '../values';
import { type Check, verdictOf } from './device-table';
import { typeOf } from './evaluate';
import type { Fact, Facts } from './fact';
import { Fate } from './fate';
import { type Flow, flowOf } from './flow';
import { covers, type Interval, storedAs, type Verdict } from './interval';
import { joinAll } from './sample';
import { teamOf } from './team';

export interface ConditionKnowledge {
  readonly condition: Condition;
  readonly verdict: Verdict;
  /** The line that made it so. */
  readonly cause?: Location;
}

interface KnownValue extends Interval {
  readonly cause?: Location;
}

/** Of the command on a line, or of the member assigned on it. Undefined if there is neither, or the line never runs. */
export function conditionsAt(project: Project, unit: Unit, line: number): ConditionKnowledge[] | undefined {
  const flow = flowIn(project, unit);
  const [index] = flow ? instructionsOn(flow, line) : [];
  const state = flow?.known(index);
  if (!flow || !state) return undefined;
  const judge = (checks: readonly Check[], facts: Facts): ConditionKnowledge[] =>
    checks.map((check) => {
      const verdict = verdictOf(facts, check);
      return {
        condition: check.condition,
        verdict,
        cause: verdict === 'unknown' ? undefined : causeOf(unit, facts[check.slot]),
      };
    });
  const fate = Fate.of(flow, index);
  if (fate) return judge(fate.row.checks, fate.atLine());
  const instruction = flow.code.instructions[index];
  const target = assignedBy(unit, instruction);
  if (target?.kind !== 'member') return undefined;
  const place = flow.task.placeOf(target.device);
  const { table } = flow.task.models[place];
  return judge(
    table.writeChecks[table.slot(target.member.name)],
    joinAll(state.devices[place].map(({ facts }) => facts)),
  );
}

/** Of the member or variable whose reference covers the span. For the target of an assignment, the value being stored. */
export function valueAt(project: Project, unit: Unit, span: Span): KnownValue | undefined {
  const flow = flowIn(project, unit);
  if (!flow) return undefined;
  const names = ({ path }: Reference): boolean => path[0].start <= span.start && span.end <= path[path.length - 1].end;
  for (const index of instructionsOn(flow, span.line)) {
    const instruction = flow.code.instructions[index];
    const assignment =
      instruction.op === 'assign' && names(instruction.assignment.target) ? instruction.assignment : undefined;
    let reference = assignment?.target;
    walkReads(instruction, (node) => {
      if (node.kind === 'reference' && node.line === span.line && names(node)) reference ??= node;
    });
    const storage = reference && unit.resolutions.get(reference);
    const state = flow.stateAt(index);
    if (!state || (storage?.kind !== 'member' && storage?.kind !== 'variable')) continue;
    const type = typeOf(storage);
    const fact = assignment ? undefined : flow.task.fact(storage, state);
    const value = assignment ? storedAs(type, flow.task.value(assignment.value, state)) : fact;
    if (!value || covers(value, TYPE_RANGES[type])) return undefined;
    return { min: value.min, max: value.max, cause: fact && fact.min === fact.max ? causeOf(unit, fact) : undefined };
  }
  return undefined;
}

function flowIn(project: Project, unit: Unit): Flow | undefined {
  const turn = project.tasks.indexOf(unit);
  return turn < 0 ? undefined : flowOf(teamOf(project), turn);
}

function instructionsOn({ code: { instructions } }: Flow, line: number): number[] {
  const lineOf = (index: number): number => instructions[index].statement?.line ?? Infinity;
  let [first, beyond] = [0, instructions.length - 1];
  while (first < beyond) {
    const middle = (first + beyond) >> 1;
    if (lineOf(middle) < line) first = middle + 1;
    else beyond = middle;
  }
  const found: number[] = [];
  while (lineOf(first) === line) found.push(first++);
  return found;
}

function causeOf({ file }: Unit, { cause }: Fact): Location | undefined {
  return cause && { file, span: spanOf(cause.statement) };
}
