import type { Constraint } from '../../catalogue/description';
import { localized, t } from '../../i18n';
import { type DeviceState, factIn } from '../flow/device-state';
import { type DeviceTable, termsOf, verdictOf } from '../flow/device-table';
import type { Fact } from '../flow/fact';
import type { Flow } from '../flow/flow';
import type { Node } from '../flow/graph';
import { seedsAfter, solve } from '../flow/solve';
import type { State } from '../flow/state';
import { sentBy } from '../semantics/instructions';
import type { DeviceSymbol } from '../semantics/model';
import type { Assignment } from '../syntax/ast';
import { originOfParameter } from './support/origins';
import { type Report, showValues } from './support/report';

export function checkConflicts(assignment: Assignment, index: number, state: State, flow: Flow, report: Report): void {
  const { task } = flow;
  const target = flow.unit.resolutions.get(assignment.target);
  if (target?.kind !== 'member') return;
  const { device, member } = target;
  const place = task.placeOf(device);
  const { table } = task.models[place];
  for (const constraint of device.type?.description.constraints ?? []) {
    const names = termsOf(constraint);
    if (!names.includes(member.name)) continue;
    const isBrokenIn = ({ devices }: State): boolean => isBroken(constraint, table, devices[place]);
    const after = task.assign(assignment.target, task.value(assignment.value, state), assignment, state);
    if (!isBrokenIn(after) || isBrokenIn(state)) continue;
    if (flow.nodesOf(index).some((node) => isMendedInTime(node, flow, device, isBrokenIn))) continue;

    const factOf = (name: string): Fact => factIn(after.devices[place], table.slot(name));
    const [first, second] = names.map((name) => `${name} = ${showValues(factOf(name))}`);
    const message = t('This leaves {0} with {1} and {2}. {3}', device.name, first, second, localized(constraint.text));
    report.later((team, findings) => {
      const others = names.filter((name) => name !== member.name);
      const related = others.flatMap((name) => originOfParameter(team, device, table.slot(name), factOf(name), report));
      findings.report('parameter-conflict', assignment, message, { related });
    });
  }
}

function isBroken(constraint: Constraint, table: DeviceTable, device: DeviceState): boolean {
  const [first, second] = termsOf(constraint).map((name) => table.slot(name));
  const when = table.checksOf(constraint.when);
  return device.every(({ facts }) => {
    const [a, b] = [facts[first], facts[second]];
    if (a.unwritten || b.unwritten || when.some((check) => verdictOf(facts, check) !== 'holds')) return false;
    if (constraint.kind === 'order') return a.min > b.max;
    // A term that may be 0 or less is a matter for its own range.
    if (b.min <= 0) return false;
    const ratios = [a.min, a.max].flatMap((top) => [b.min, b.max].map((bottom) => (constraint.factor * top) / bottom));
    return Math.max(...ratios) < constraint.min || Math.min(...ratios) > constraint.max;
  });
}

/** Parameters are set one at a time, so a conflict matters only once the device is to move, or nothing mends it. */
function isMendedInTime(start: Node, flow: Flow, device: DeviceSymbol, isBrokenIn: (state: State) => boolean): boolean {
  const { task, budget, unit } = flow;
  let [mended, matters] = [false, false];
  const seeds = seedsAfter(task, start, flow.states.get(start) as State);
  const finished =
    budget &&
    solve(task, seeds, budget, (node, state) => {
      if (!isBrokenIn(state)) {
        mended = true;
        return 'skip';
      }
      const sent = sentBy(unit, node.instruction);
      matters = node.ends || (sent?.kind === 'device' && sent.device === device && sent.command.motion === true);
      return matters ? 'quit' : 'follow';
    });
  return !matters && (mended || !finished);
}
