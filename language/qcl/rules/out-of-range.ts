import { hasRange } from '../../catalogue/description';
import { outOfRangeMessage } from '../../catalogue/display';
import { t } from '../../i18n';
import { factIn } from '../flow/device-state';
import { evaluate, type Storage } from '../flow/evaluate';
import type { Fact } from '../flow/fact';
import type { Flow } from '../flow/flow';
import { covers, exactly, isExact, storedAs, truncated, type Interval } from '../flow/interval';
import type { State } from '../flow/state';
import type { Assignment } from '../syntax/ast';
import { isWhole } from '../values';
import { originOfParameter, originsOf } from './support/origins';
import { type Report, showValues } from './support/report';

type Target = Extract<Storage, { kind: 'member' }>;

/** Stands in for a bound of unknown value: large enough that integer division hides no excess. */
const TYPICAL_BOUND = 10_000;
const LONGEST_RUN = 60;

/** Whether it reported the assignment. The value is judged before it wraps into the member's type. */
export function checkRange(assignment: Assignment, index: number, state: State, flow: Flow, report: Report): boolean {
  const { task } = flow;
  const target = task.unit.resolutions.get(assignment.target);
  if (target?.kind !== 'member' || !hasRange(target.member)) return false;
  const { device, member } = target;
  const place = task.placeOf(device);
  const { table } = task.models[place];
  const given = task.value(assignment.value, state);
  const value = isWhole(member.type) ? truncated(given) : storedAs(member.type, given);

  // Set-up code may come in any order, so a member is a bound only once it has certainly been written.
  const written = (name: string): Fact | undefined => {
    const fact = factIn(state.devices[place], table.slot(name));
    return fact.unwritten ? undefined : fact;
  };
  const [low, high] = [member.min, member.max].map((bound) =>
    typeof bound === 'string' ? written(bound) : bound === undefined ? undefined : exactly(bound),
  );
  const broken = low && value.max < low.min ? member.min : high && value.min > high.max ? member.max : undefined;
  if (member.values ? member.values.some((choice) => covers(value, exactly(choice.value))) : broken === undefined) {
    if (typeof member.max === 'string' && high) checkExcess(assignment, target, 'max', high, state, flow, report);
    if (typeof member.min === 'string' && low) checkExcess(assignment, target, 'min', low, state, flow, report);
    return false;
  }

  const message = outOfRangeMessage(device.name, member, showValues(value), (name) => {
    const fact = written(name);
    return fact && isExact(fact) ? fact.min : undefined;
  });
  const origins = originsOf(assignment.value, state, task, report);
  if (typeof broken !== 'string') report.report('out-of-range', assignment, message, { related: origins });
  else if (isBoundMovedNext(target, broken, value, index, flow))
    report.report(
      'out-of-range',
      assignment,
      `${message} ${t('The lines below change {0}: write that first.', broken)}`,
      { severity: 'information' },
    );
  else
    report.later((team, findings) => {
      const bound = originOfParameter(team, device, table.slot(broken), written(broken) as Fact, report);
      const others = origins.filter((origin) => bound.every((known) => known.message !== origin.message));
      findings.report('out-of-range', assignment, message, { related: [...bound, ...others] });
    });
  return true;
}

/** A value computed from its own bound, such as 120% of maxvel, while the bound's value is not known. */
function checkExcess(
  assignment: Assignment,
  { device, member }: Target,
  side: 'min' | 'max',
  bound: Interval,
  state: State,
  { task, unit }: Flow,
  report: Report,
): void {
  const name = member[side] as string;
  const typical = exactly(side === 'max' ? TYPICAL_BOUND : -TYPICAL_BOUND);
  if (!covers(bound, typical)) return;
  const isBeyond = (limit: number): boolean => {
    const read = (storage: Storage): Interval | undefined =>
      storage.kind === 'member' && storage.device === device && storage.member.name === name
        ? exactly(limit)
        : task.fact(storage, state);
    const value = truncated(evaluate(assignment.value, { unit, read }));
    return side === 'max' ? value.min > limit : value.max < limit;
  };
  const plain = task.value(assignment.value, state);
  // A value that is narrow by itself does not follow the bound.
  if (!covers(plain, typical) || !isBeyond(typical.min) || !isBeyond(typical.min * 100)) return;
  const message = t(
    '{0}:{1} is computed from its limit {2}, and comes out beyond it. The controller stores it without complaint.',
    device.name,
    member.name,
    name,
  );
  report.report('out-of-range', assignment, message, { severity: 'information' });
}

/** In one run of assignments the order does not matter: the device sees the value and its new bound together. */
function isBoundMovedNext(
  { device, member }: Target,
  bound: string,
  value: Interval,
  index: number,
  flow: Flow,
): boolean {
  let fits = false;
  for (let next = index + 1; next < index + LONGEST_RUN; next++) {
    const instruction = flow.code.instructions[next];
    const state = instruction.op === 'assign' ? flow.stateAt(next) : undefined;
    if (instruction.op !== 'assign' || !state) break;
    const target = flow.unit.resolutions.get(instruction.assignment.target);
    if (target?.kind !== 'member' || target.device !== device) continue;
    if (target.member === member) return false;
    if (target.member.name !== bound) continue;
    const limit = flow.task.value(instruction.assignment.value, state);
    fits = bound === member.max ? value.min <= limit.max : value.max >= limit.min;
  }
  return fits;
}
