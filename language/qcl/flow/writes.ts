// The values that a unit gives to parameters, for the other tasks to rely on. Set-up is mostly done in a task's first
// turn, which can be followed without knowing what any other task does.
import { successorsOf, type Code } from '../semantics/instructions';
import { lowerUnit } from '../semantics/lower';
import type { Unit } from '../semantics/model';
import type { Reference } from '../syntax/ast';
import { TYPE_RANGES } from '../values';
import type { Activity } from './activity';
import { factIn } from './device-state';
import { tableOf } from './device-table';
import { evaluate } from './evaluate';
import { graphOf, type Node } from './graph';
import { Interpreter } from './interpreter';
import { hull, type Interval, storedAs } from './interval';
import { reach } from './reach';
import { Budget, MOST_DEVICES, solve } from './solve';
import type { State } from './state';

export interface Written {
  readonly values: Interval;
  /** Its first turn certainly writes the member. */
  readonly sure: boolean;
}

/** By the place of the device in the unit, then by slot. */
export type Writes = readonly ReadonlyMap<number, Written>[];

const known = new WeakMap<Unit, { key: string; writes: Writes }>();

/** `early` says, for each of the unit's devices, whether a command may be pending when the task starts. */
export function writesOf(unit: Unit, activity: Activity, early: readonly boolean[]): Writes {
  const key = early.join();
  let entry = known.get(unit);
  if (entry?.key !== key) known.set(unit, (entry = { key, writes: findWrites(unit, activity, early) }));
  return entry.writes;
}

function findWrites(unit: Unit, activity: Activity, early: readonly boolean[]): Writes {
  const devices = [...activity.devices].map(([device, { place, reads, writes }]) => ({
    others: { commands: [], writes: [], early: early[place], anything: true },
    followed: [...reads, ...writes.keys(), ...tableOf(device).decisive],
  }));
  const task = new Interpreter(unit, activity, { first: false, devices, timers: [], blindCommands: true });
  const { stops, inFirstTurn } = followFirstTurn(task);
  const writes = devices.map(() => new Map<number, Written>());

  function note(reference: Reference, value: () => Interval): void {
    const target = unit.resolutions.get(reference);
    if (target?.kind !== 'member') return;
    const place = task.placeOf(target.device);
    const slot = tableOf(target.device).slot(target.member.name);
    const values = storedAs(target.member.type, value());
    const before = writes[place].get(slot);
    const sure =
      before?.sure ?? (stops.length > 0 && stops.every((state) => !factIn(state.devices[place], slot).unwritten));
    writes[place].set(slot, { values: hull(before?.values ?? values, values), sure });
  }

  lowerUnit(unit.scope).instructions.forEach((instruction, index) => {
    const state = inFirstTurn.get(index);
    if (instruction.op === 'assign') {
      const { target, value } = instruction.assignment;
      note(target, () => (state ? task.value(value, state) : evaluate(value, { unit })));
    } else if (instruction.op === 'library') {
      for (const argument of instruction.call.args)
        if (argument.kind === 'reference') note(argument, () => TYPE_RANGES.D);
    }
  });
  return writes;
}

/** Gives the states in which the turn may end, and by instruction the state of those that run in no later turn. */
function followFirstTurn(task: Interpreter): { stops: State[]; inFirstTurn: Map<number, State> } {
  const code = lowerUnit(task.unit.scope);
  const graph = task.models.length > MOST_DEVICES ? undefined : graphOf(code, true);
  const inFirstTurn = new Map<number, State>();
  if (!graph) return { stops: [], inFirstTurn };
  const isStop = (node: Node, state: State): boolean => node.ends || task.mayYield(node, state);
  const seed = [graph.nodes[0], { ...task.unknown, opening: true }] as const;
  const states = [
    ...(solve(task, [seed], Budget.of(graph), (node, state) => (isStop(node, state) ? 'skip' : 'follow')) ?? []),
  ];
  const stops = states.filter(([node, state]) => isStop(node, state));
  for (const [{ index }, state] of states) inFirstTurn.set(index, task.join(inFirstTurn.get(index), state) as State);
  for (const index of laterOf(
    code,
    stops.map(([{ index }]) => index),
    [...inFirstTurn.keys()],
  ))
    inFirstTurn.delete(index);
  return { stops: stops.map(([, state]) => state), inFirstTurn };
}

/** The instructions that may run from the first yield on. One inside a SUB may return to any call of the first turn. */
function laterOf({ instructions }: Code, stops: readonly number[], firstTurn: readonly number[]): Set<number> {
  const isCall = (index: number): boolean => instructions[index].op === 'call';
  const next = (index: number): number[] => successorsOf(instructions[index], index);
  const calls = firstTurn.filter(isCall);
  const sameLevel = calls.length === 0 ? [] : [...reach(stops, (index) => (isCall(index) ? [index + 1] : next(index)))];
  const returns = sameLevel.some((index) => instructions[index].op === 'return');
  return reach(returns ? [...stops, ...calls.map((index) => index + 1)] : stops, next);
}
