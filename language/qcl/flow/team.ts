// The tasks of a project taken together: who may do what to each device while another task yields.
import { append, kept } from '../../maps';
import type { DeviceSymbol, Project, TimerSymbol, Unit, VariableSymbol } from '../semantics/model';
import { type Activity, activityOf } from './activity';
import type { Others, SharedWrite } from './device-model';
import { type CommandRow, tableOf } from './device-table';
import type { Surroundings } from './interpreter';
import { hull, type Interval } from './interval';
import { type Writes, writesOf, type Written } from './writes';

/** Tasks are given by their turn. */
interface Sharing {
  readonly senders: Map<CommandRow, number[]>;
  readonly writers: Map<number, number[]>;
  readonly mirrors: Map<number, VariableSymbol[]>;
  /** Those with a line that names the device and cannot be followed. */
  readonly vague: number[];
  /** The first that may send a command in its first turn. */
  early: number;
  readonly values: Map<number, { values: Interval; sure: number }>;
}

export class Team {
  readonly tasks: readonly Unit[];
  readonly activities: readonly Activity[];
  /** The turns of the tasks that write each. */
  readonly writers = new Map<VariableSymbol | TimerSymbol, number[]>();
  private readonly sharing = new Map<DeviceSymbol, Sharing>();
  private readonly hidden: ReadonlySet<DeviceSymbol>;
  private readonly writes: Writes[] = [];
  private readonly keys: string[] = [];
  private readonly informants = new Map<Activity, ReadonlySet<number>>();
  private readonly restarted = new Set<string>();
  private readonly suspended = new Set<string>();
  private readonly blindCommands: boolean;
  /** There may be tasks that we do not see. */
  readonly incomplete: boolean;

  constructor({ config, tasks, problems }: Project) {
    this.tasks = tasks;
    this.activities = tasks.map((unit) => activityOf(unit, config?.scope));
    this.incomplete = !config || problems.some(({ severity }) => severity === 'error');
    const all = config ? [activityOf(config, config.scope), ...this.activities] : this.activities;
    this.hidden = new Set(all.flatMap(({ hidden }) => [...hidden]));
    this.blindCommands = this.incomplete || all.some(({ blindCommands }) => blindCommands);
    this.activities.forEach((activity, turn) => this.enrol(activity, turn));
  }

  /** The turns of the tasks that send a command. */
  sendersOf(device: DeviceSymbol, row: CommandRow): readonly number[] {
    return this.sharingOf(device).senders.get(row) ?? [];
  }

  writersOf(device: DeviceSymbol, slot: number): readonly number[] {
    return this.sharingOf(device).writers.get(slot) ?? [];
  }

  /** The variables that some task computes from a member. */
  mirrorsOf(device: DeviceSymbol, slot: number): readonly VariableSymbol[] {
    return this.sharingOf(device).mirrors.get(slot) ?? [];
  }

  /** The turns of the tasks that write a variable which this one tests. */
  informantsOf(activity: Activity): ReadonlySet<number> {
    return kept(
      this.informants,
      activity,
      () => new Set([...activity.tested].flatMap((variable) => this.writers.get(variable) ?? [])),
    );
  }

  /** A unit's flow stays the same for as long as the unit and this do. */
  keyOf(turn: number): string {
    return (this.keys[turn] ??= JSON.stringify(this.surroundingsOf(turn)));
  }

  surroundingsOf(turn: number): Surroundings {
    const { devices, timers } = this.activities[turn];
    return {
      first: turn === 0 && !this.incomplete && !this.isRestarted(turn),
      devices: [...devices].map(([device, { reads }]) => {
        const followed = [...new Set([...tableOf(device).decisive, ...reads])];
        return { others: this.othersOf(device, turn, followed), followed };
      }),
      timers: [...timers].map((timer) => this.incomplete || this.hasOther(this.writers.get(timer), turn)),
      blindCommands: this.blindCommands,
    };
  }

  private enrol({ devices, written, taskCommands }: Activity, turn: number): void {
    for (const symbol of written.keys()) append(this.writers, symbol, turn);
    for (const { action, unit } of taskCommands) {
      if (action === 'RESTART') this.restarted.add(unit);
      else if (action === 'SUSPEND' && unit !== this.tasks[turn].name) this.suspended.add(unit);
    }
    for (const [device, use] of devices) {
      const sharing = this.sharingOf(device);
      for (const row of use.commands) append(sharing.senders, row, turn);
      for (const slot of use.writes.keys()) append(sharing.writers, slot, turn);
      for (const [slot, variables] of use.mirrors)
        for (const variable of variables) append(sharing.mirrors, slot, variable);
      if (use.anything) sharing.vague.push(turn);
      if (use.early) sharing.early = Math.min(sharing.early, turn);
    }
  }

  private sharingOf(device: DeviceSymbol): Sharing {
    return kept(this.sharing, device, () => ({
      senders: new Map(),
      writers: new Map(),
      mirrors: new Map(),
      vague: [],
      early: Infinity,
      values: new Map(),
    }));
  }

  private isRestarted(turn: number): boolean {
    return this.restarted.has(this.tasks[turn].name);
  }

  /** A task that is restarted meets what it did itself as it would meet another's work. */
  private hasOther(turns: readonly number[] | undefined, turn: number): boolean {
    return turns !== undefined && turns.length > 0 && (turns.length > 1 || turns[0] !== turn || this.isRestarted(turn));
  }

  private isUnseen(device: DeviceSymbol): boolean {
    return this.incomplete || this.hidden.has(device);
  }

  /** Whether a command may be pending in the task's first turn, which comes late if another task suspends it. */
  private isEarly(device: DeviceSymbol, turn: number): boolean {
    const { early, senders, vague } = this.sharingOf(device);
    const mayBeLate = this.isRestarted(turn) || this.suspended.has(this.tasks[turn].name);
    return this.isUnseen(device) || early < turn || (mayBeLate && senders.size + vague.length > 0);
  }

  private othersOf(device: DeviceSymbol, turn: number, followed: readonly number[]): Others {
    const { senders, writers, vague } = this.sharingOf(device);
    const { rows, steady } = tableOf(device);
    const anything = this.isUnseen(device) || this.hasOther(vague, turn);
    const writes = followed
      .filter((slot) => !anything && this.hasOther(writers.get(slot), turn))
      .map((slot): SharedWrite => {
        const { values, sure } = this.valuesOf(device, slot);
        const settles = sure < Infinity && steady.has(slot) && vague.length === 0;
        return { slot, values, sure: !settles ? undefined : sure < turn ? 'start' : 'yield' };
      });
    const commands = rows
      .filter((row) => anything || this.hasOther(senders.get(row), turn))
      .map(({ priority }) => priority);
    return { commands, writes, early: this.isEarly(device, turn), anything };
  }

  /** Every value that a task may write, and the first task that certainly writes one in its first turn. */
  private valuesOf(device: DeviceSymbol, slot: number): { values: Interval; sure: number } {
    const sharing = this.sharingOf(device);
    let found = sharing.values.get(slot);
    if (found) return found;
    found = { values: { min: Infinity, max: -Infinity }, sure: Infinity };
    for (const turn of this.writersOf(device, slot)) {
      const [unit, activity] = [this.tasks[turn], this.activities[turn]];
      const writes = (this.writes[turn] ??= writesOf(
        unit,
        activity,
        [...activity.devices.keys()].map((used) => this.isEarly(used, turn)),
      ));
      const { values, sure } = writes[activity.useOf(device).place].get(slot) as Written;
      found.values = hull(found.values, values);
      if (sure && !this.suspended.has(unit.name)) found.sure = Math.min(found.sure, turn);
    }
    sharing.values.set(slot, found);
    return found;
  }
}

const teams = new WeakMap<Project, Team>();

export function teamOf(project: Project): Team {
  return kept(teams, project, () => new Team(project));
}
