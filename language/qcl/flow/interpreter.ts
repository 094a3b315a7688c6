// What each instruction does to what its task knows.
import type { Instruction } from '../semantics/instructions';
import type { DeviceSymbol, TimerSymbol, Unit } from '../semantics/model';
import type { CommandStatement, Expression, Reference, Statement } from '../syntax/ast';
import { withoutParentheses } from '../syntax/walk';
import { TYPE_RANGES } from '../values';
import type { Activity } from './activity';
import { updated } from './arrays';
import { DeviceModel, type Others } from './device-model';
import { factIn, variantOf } from './device-state';
import { evaluate, type Reader, type Storage, type Value } from './evaluate';
import { factOf, type Fact } from './fact';
import type { Node } from './graph';
import { type Interval, storedAs } from './interval';
import { Narrower } from './narrower';
import {
  type Binding,
  joinStates,
  type State,
  variableIn,
  withDevice,
  withDevices,
  withoutVariables,
  withVariable,
} from './state';

/** What the rest of the project may do while a task yields. Plain data, so that two can be compared. */
export interface Surroundings {
  /** No task runs before its first turn, and none restarts it. */
  readonly first: boolean;
  /** For each of the unit's devices. */
  readonly devices: readonly { readonly others: Others; readonly followed: readonly number[] }[];
  /** For each of the unit's timers: whether another task starts it. */
  readonly timers: readonly boolean[];
  /** Some task commands a device of which nothing is known, so reading such a device may park. */
  readonly blindCommands: boolean;
}

type TestInstruction = Extract<Instruction, { op: 'branch' | 'switch' | 'wait' }>;

/** These change from tick to tick, even while a long turn keeps the other tasks out. */
export const isLive = (symbol: Binding['symbol']): boolean =>
  symbol.kind === 'timer' || symbol.section === 'INPUT' || symbol.section === 'OUTPUT';
const isOutput = (symbol: Binding['symbol']): boolean => symbol.kind === 'variable' && symbol.section === 'OUTPUT';

export class Interpreter {
  readonly models: readonly DeviceModel[];
  readonly start: State;
  /** True anywhere. */
  readonly unknown: State;
  private readonly ownTimers: ReadonlySet<TimerSymbol>;
  /** The last result of a tick, which another tick leaves as it is. */
  private ticked: State['devices'] = [];

  constructor(
    readonly unit: Unit,
    readonly activity: Activity,
    private readonly surroundings: Surroundings,
  ) {
    this.models = [...activity.devices.keys()].map((symbol, place) => {
      const { others, followed } = surroundings.devices[place];
      return new DeviceModel(symbol, others, new Set(followed));
    });
    // An operator panel may have written any variable before the first turn.
    this.start = {
      variables: [],
      devices: this.models.map((model) => model.atStart(surroundings.first)),
      opening: true,
    };
    this.unknown = { variables: [], devices: this.models.map((model) => model.unknown), opening: false };
    this.ownTimers = new Set([...activity.timers].filter((_, place) => !surroundings.timers[place]));
  }

  placeOf(device: DeviceSymbol): number {
    return this.activity.useOf(device).place;
  }

  fact(storage: Storage, state: State): Fact | undefined {
    if (storage.kind === 'variable') return variableIn(state, storage.symbol);
    const place = this.placeOf(storage.device);
    return factIn(state.devices[place], this.models[place].table.slot(storage.member.name));
  }

  value(expression: Expression, state: State, wraps?: Reader['wraps']): Value {
    return evaluate(expression, { unit: this.unit, read: (storage) => this.fact(storage, state), wraps });
  }

  join(a: State | undefined, b: State | undefined, widen = false): State | undefined {
    return a && b ? joinStates(this.models, a, b, widen) : (a ?? b);
  }

  /** Whether other tasks may get a turn at this instruction. */
  mayYield({ instruction, index }: Node, state: State): boolean {
    if (instruction.op === 'wait' || (instruction.op === 'command' && this.stopsItself(instruction.command)))
      return true;
    if (this.surroundings.blindCommands && this.activity.blindReads.has(index)) return true;
    for (const place of this.activity.reads[index])
      if (this.models[place].mayPark(state.devices[place], state.opening)) return true;
    return false;
  }

  /** The least time that a WAIT takes, in ms. */
  durationOf(condition: Expression, state: State): number {
    const test = withoutParentheses(condition);
    if (test.kind === 'binary' && test.operator === 'AND')
      return Math.max(this.durationOf(test.left, state), this.durationOf(test.right, state));
    const timer = test.kind === 'reference' ? this.unit.resolutions.get(test) : undefined;
    if (timer?.kind !== 'timer' || timer.remain || !this.ownTimers.has(timer.symbol)) return 1;
    return Math.max(1, variableIn(state, timer.symbol)?.min ?? 1);
  }

  /** The state in which an instruction does its work: after the yield of a WAIT, or of a read that parks the task. */
  arrive(node: Node, state: State): State {
    if (!this.mayYield(node, state)) return state;
    const { instruction, index } = node;
    const read = this.activity.reads[index];
    const duration = instruction.op === 'wait' ? this.durationOf(instruction.condition, state) : 1;
    const devices = updated(state.devices, (device, place) => {
      const model = this.models[place];
      if (read.includes(place)) return model.elapse(device, 'sample');
      const later = model.elapse(device, model.sampleTime <= duration ? 'sample' : 'yield');
      return instruction.op === 'wait' ? model.forget(later) : later;
    });
    const resumed = { variables: [], devices, opening: false };
    const parks = (place: number): boolean =>
      state.devices[place].every(({ pending }) => pending.some(({ certain }) => certain));
    if (instruction.op === 'wait' || instruction.op === 'command' || read.some(parks)) return resumed;
    // A read that goes on at once has found nothing pending.
    const idle = updated(state.devices, (device, place) => {
      if (!read.includes(place) || device.every(({ pending }) => pending.length === 0)) return device;
      return device
        .filter(({ pending }) => !pending.some(({ certain }) => certain))
        .map(({ facts }) => variantOf([], facts));
    });
    return joinStates(this.models, resumed, withDevices(state, idle));
  }

  /** From the state that `arrive` gave, the state on each edge in `node.next`. Undefined where control cannot go. */
  leave(node: Node, state: State): readonly (State | undefined)[] {
    const states = this.execute(node, state);
    return node.late ? updated(states, (after) => after && this.tick(after)) : states;
  }

  /** For a test: the state on each of its edges. */
  outcomes(instruction: TestInstruction, state: State): readonly (State | undefined)[] {
    const narrower = new Narrower(this, instruction.statement as Statement);
    if (instruction.op !== 'switch') return narrower.split(instruction.condition, state);
    let rest: State | undefined = state;
    const cases = instruction.cases.map(({ value }) => {
      const [matches, differs] = rest ? narrower.comparing(instruction.value, 'EQ', value, rest) : [];
      rest = differs;
      return matches;
    });
    return [...cases, rest];
  }

  private execute({ instruction, index, next }: Node, state: State): readonly (State | undefined)[] {
    const statement = instruction.statement as Statement;
    switch (instruction.op) {
      case 'branch':
      case 'wait':
      case 'switch':
        return this.outcomes(instruction, state);
      case 'assign':
        return [
          this.assign(instruction.assignment.target, this.value(instruction.assignment.value, state), statement, state),
        ];
      case 'command':
        return [this.upset(index, this.send(instruction.command, state))];
      case 'library':
        return [
          this.upset(
            index,
            instruction.call.args.reduce((before, argument) => this.pass(argument, statement, before), state),
          ),
        ];
      case 'unknown':
        return [
          this.upset(
            index,
            withoutVariables(state, () => true),
          ),
        ];
      default:
        return next.map(() => state);
    }
  }

  assign(reference: Reference, value: Interval, statement: Statement, state: State): State {
    const target = this.unit.resolutions.get(reference);
    switch (target?.kind) {
      case 'variable': {
        const { symbol } = target;
        if (symbol.dimensions.length > 0) return state;
        // Two outputs may name the same terminal.
        const before = isOutput(symbol) ? withoutVariables(state, isOutput) : state;
        return withVariable(before, symbol, factOf(storedAs(symbol.type, value), { statement }));
      }
      case 'timer':
        return withVariable(state, target.symbol, factOf(storedAs('L', value)));
      case 'member': {
        const place = this.placeOf(target.device);
        const model = this.models[place];
        const fact = factOf(storedAs(target.member.type, value), { statement });
        return withDevice(state, place, model.write(state.devices[place], model.table.slot(target.member.name), fact));
      }
      case 'unknown':
        // It may be a pointer to any variable.
        return withoutVariables(state, () => true);
      default:
        return state;
    }
  }

  /** A library function may change any argument, and may leave it as it is. */
  private pass(argument: Expression, statement: Statement, state: State): State {
    if (argument.kind !== 'reference') return state;
    return joinStates(this.models, state, this.assign(argument, TYPE_RANGES.D, statement, state));
  }

  private send(statement: CommandStatement, state: State): State {
    const resolution = this.unit.commands.get(statement);
    if (resolution?.kind !== 'device') return state;
    const place = this.placeOf(resolution.device);
    const model = this.models[place];
    return withDevice(state, place, model.send(state.devices[place], model.table.rowOf(resolution.command), statement));
  }

  private upset(index: number, state: State): State {
    const places = this.activity.upsets.get(index) ?? [];
    return places.reduce((before, place) => withDevice(before, place, this.models[place].upset()), state);
  }

  private stopsItself(statement: CommandStatement): boolean {
    const resolution = this.unit.commands.get(statement);
    return resolution?.kind === 'task' && resolution.unit === this.unit.name && resolution.action !== 'RESUME';
  }

  private tick(state: State): State {
    if (state.devices !== this.ticked)
      this.ticked = updated(state.devices, (device, place) => this.models[place].elapse(device, 'tick'));
    return withDevices(withoutVariables(state, isLive), this.ticked);
  }
}
