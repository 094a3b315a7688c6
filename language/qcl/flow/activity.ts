// What a unit's text does to the things that tasks share, whatever the order of its lines.
import { kept } from '../../maps';
import { nearestSpelling } from '../../text/spelling';
import { assignedBy, readsOf, successorsOf, type Instruction } from '../semantics/instructions';
import { lowerUnit } from '../semantics/lower';
import type {
  CommandResolution,
  DataSymbol,
  DeviceSymbol,
  Scope,
  TimerSymbol,
  Unit,
  VariableSymbol,
} from '../semantics/model';
import type { CommandStatement, Expression, Reference } from '../syntax/ast';
import { unsupportedLinesIn, wordsOn } from '../syntax/queries';
import { walkExpression } from '../syntax/walk';
import { type CommandRow, tableOf } from './device-table';
import { reach } from './reach';

interface DeviceUse {
  /** Among the unit's devices. */
  readonly place: number;
  readonly commands: Set<CommandRow>;
  /** By slot: the first reference that writes the member. */
  readonly writes: Map<number, Reference>;
  /** The slots that the unit reads; those of them that it tests; and those that it tests other than in a WAIT. */
  readonly reads: Set<number>;
  readonly tests: Set<number>;
  readonly branches: Set<number>;
  /** By slot: the variables that are computed from the member, so that a test of one is a test of the other. */
  readonly mirrors: Map<number, Set<VariableSymbol>>;
  /** It may send a command in its first turn. */
  early: boolean;
  /** A line that cannot be followed names the device. */
  anything: boolean;
}

const NONE: readonly number[] = [];

export class Activity {
  readonly devices = new Map<DeviceSymbol, DeviceUse>();
  /** By instruction: the places of the devices that it reads. */
  readonly reads: (readonly number[])[] = [];
  /** Instructions that read a device of which nothing is known. */
  readonly blindReads = new Set<number>();
  /** By instruction: the places of the devices to which it could do anything. */
  readonly upsets = new Map<number, readonly number[]>();
  /** Devices named in a construct that we do not support, which may run at any time. */
  readonly hidden = new Set<DeviceSymbol>();
  /** It commands a device of which nothing is known. */
  blindCommands = false;
  readonly taskCommands: Extract<CommandResolution, { kind: 'task' }>[] = [];
  /** With the first reference that writes each. */
  readonly written = new Map<VariableSymbol | TimerSymbol, Reference>();
  readonly tested = new Set<VariableSymbol>();
  readonly timers = new Set<TimerSymbol>();
  /** Bounded, since the search for a spelling is slow. */
  private readonly spellings = new Map<string, string>();

  constructor(
    private readonly unit: Unit,
    readonly config: Scope | undefined,
  ) {
    const { instructions } = lowerUnit(unit.scope);
    const opening = reach([0], (index) =>
      instructions[index].op === 'wait' ? [] : successorsOf(instructions[index], index),
    );
    instructions.forEach((instruction, index) => {
      this.reads.push(NONE);
      for (const expression of readsOf(instruction)) this.noteReads(expression, instruction, index);
      this.noteEffects(instruction, index, opening.has(index));
    });
    for (const line of unsupportedLinesIn(unit.syntax))
      for (const device of this.devicesNamed(wordsOn(unit.syntax, line))) this.hidden.add(device);
  }

  /** The device must be one that the unit uses. */
  useOf(device: DeviceSymbol): DeviceUse {
    return this.devices.get(device) as DeviceUse;
  }

  private using(device: DeviceSymbol): DeviceUse {
    return kept(this.devices, device, () => ({
      place: this.devices.size,
      commands: new Set(),
      writes: new Map(),
      reads: new Set(),
      tests: new Set(),
      branches: new Set(),
      mirrors: new Map(),
      early: false,
      anything: false,
    }));
  }

  private noteReads(expression: Expression, instruction: Instruction, index: number): void {
    const { resolutions } = this.unit;
    const isTest = instruction.op !== 'assign' && instruction.op !== 'library';
    const target = assignedBy(this.unit, instruction);
    walkExpression(expression, (node) => {
      if (node.kind !== 'reference') return;
      const resolution = resolutions.get(node);
      if (resolution?.kind === 'member') {
        const { device, member } = resolution;
        const { place, reads, tests, branches, mirrors } = this.using(device);
        const slot = tableOf(device).slot(member.name);
        reads.add(slot);
        if (isTest) tests.add(slot);
        if (isTest && instruction.op !== 'wait') branches.add(slot);
        if (!this.reads[index].includes(place)) this.reads[index] = this.reads[index].concat(place);
        if (target?.kind === 'variable') kept(mirrors, slot, () => new Set()).add(target.symbol);
      } else if (resolution?.kind === 'variable') {
        if (isTest) this.tested.add(resolution.symbol);
      } else if (resolution?.kind === 'timer') this.timers.add(resolution.symbol);
      else if (resolution?.kind !== 'constant' && node.path.length > 1) this.blindReads.add(index);
    });
  }

  private noteEffects(instruction: Instruction, index: number, early: boolean): void {
    let upset: DeviceSymbol[] = [];
    if (instruction.op === 'assign') this.noteWrite(instruction.assignment.target);
    else if (instruction.op === 'command') upset = this.noteCommand(instruction.command, early);
    else if (instruction.op === 'unknown' && instruction.statement)
      upset = this.devicesAtRisk(instruction.statement.line);
    else if (instruction.op === 'library') {
      const references = instruction.call.args.filter((argument) => argument.kind === 'reference');
      for (const reference of references) this.noteWrite(reference);
      const unresolved = references.filter((reference) => this.unit.resolutions.get(reference)?.kind === 'unknown');
      upset = this.devicesNamed(unresolved.map(({ path }) => path[0].key));
    }
    if (upset.length === 0) return;
    const uses = upset.map((device) => this.using(device));
    for (const use of uses) Object.assign(use, { anything: true, early: use.early || early });
    this.upsets.set(
      index,
      uses.map(({ place }) => place),
    );
  }

  private noteWrite(reference: Reference): void {
    const target = this.unit.resolutions.get(reference);
    if (target?.kind === 'member') {
      const { writes } = this.using(target.device);
      const slot = tableOf(target.device).slot(target.member.name);
      if (!writes.has(slot)) writes.set(slot, reference);
    } else if ((target?.kind === 'variable' || target?.kind === 'timer') && !this.written.has(target.symbol)) {
      this.written.set(target.symbol, reference);
    }
  }

  /** Gives the devices that a faulty command was probably meant for, so that one misspelling draws one finding. */
  private noteCommand(statement: CommandStatement, early: boolean): DeviceSymbol[] {
    const resolution = this.unit.commands.get(statement);
    if (resolution?.kind === 'task') this.taskCommands.push(resolution);
    else if (resolution?.kind === 'device') {
      const use = this.using(resolution.device);
      use.commands.add(tableOf(resolution.device).rowOf(resolution.command));
      use.early ||= early;
    } else if (statement.target) {
      this.blindCommands = true;
      const { key } = statement.target;
      return this.devicesNamed([this.symbol(key) ? key : this.nearestDevice(key)]);
    }
    return [];
  }

  private nearestDevice(key: string): string {
    if (!this.spellings.has(key) && this.spellings.size < 20) {
      const devices = [...(this.config?.symbols ?? [])].flatMap(([name, { kind }]) =>
        kind === 'device' ? [name] : [],
      );
      this.spellings.set(key, nearestSpelling(key, devices) ?? key);
    }
    return this.spellings.get(key) ?? key;
  }

  private symbol(key: string): DataSymbol | undefined {
    return this.unit.scope.symbols.get(key) ?? this.config?.symbols.get(key);
  }

  /** Of a line that did not parse. `Axis:` starts no command, so it counts only where it may be setting a bound. */
  private devicesAtRisk(line: number): DeviceSymbol[] {
    const words = wordsOn(this.unit.syntax, line);
    return words.flatMap((word, place) =>
      this.devicesNamed([word]).filter((device) => {
        const member = device.type?.members.get(words[place + 2] ?? '');
        if (words[place + 1] !== ':' && !(words[place + 1] === '.' && member)) return true;
        const table = tableOf(device);
        return place === 0 && member?.access === 'read-write' && table.decisive.includes(table.slot(member.name));
      }),
    );
  }

  private devicesNamed(keys: readonly string[]): DeviceSymbol[] {
    return keys
      .map((key) => this.symbol(key))
      .filter((symbol) => symbol?.kind === 'device' && symbol.type?.described) as DeviceSymbol[];
  }
}

const activities = new WeakMap<Unit, Activity>();

export function activityOf(unit: Unit, config: Scope | undefined): Activity {
  return kept(activities, unit, () => new Activity(unit, config));
}
