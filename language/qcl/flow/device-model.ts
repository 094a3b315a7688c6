// How what a task knows of a device changes: by its own commands and writes, and while time passes.
import { fieldOfKind } from '../semantics/device-names';
import type { DeviceSymbol } from '../semantics/model';
import type { Statement } from '../syntax/ast';
import { replaced, updated } from './arrays';
import { type DeviceState, joinDevices, SETTLED, type Variant, variantOf, withFacts } from './device-state';
import { type Change, type CommandRow, type DeviceTable, tableOf } from './device-table';
import { factOf, IGNORED, type Fact, type Facts } from './fact';
import { hull, type Interval, isExact } from './interval';
import { disturb, joinAll, type Sent, takeCommands } from './sample';

/** What the other tasks may do to a device, as far as one task cares. Plain data, so that two can be compared. */
export interface Others {
  /** By priority. */
  readonly commands: readonly number[];
  readonly writes: readonly SharedWrite[];
  /** One may be pending in the task's first turn. */
  readonly early: boolean;
  /** A line that cannot be followed names the device. */
  readonly anything: boolean;
}

export interface SharedWrite extends Change {
  /** From when the member has certainly been written, by a task's first turn. */
  readonly sure?: 'start' | 'yield';
}

/** `tick`: a long turn lets the device run, but no other task. `sample`: a yield in which the device certainly runs. */
type Lapse = 'tick' | 'yield' | 'sample';

const NOTHING: readonly Sent[] = [];

export class DeviceModel {
  readonly table: DeviceTable;
  readonly sampleTime: number;
  readonly immediate: boolean;
  readonly unknown: DeviceState;
  /** Commands that other tasks may send. */
  readonly foreign: readonly Sent[];
  private readonly drift: readonly Change[];
  private readonly driftOnWrite: readonly Change[];
  private readonly commanded: readonly Change[];

  /** Only the members in `followed` may be asked about. */
  constructor(
    readonly symbol: DeviceSymbol,
    readonly others: Others,
    private readonly followed: ReadonlySet<number>,
  ) {
    const table = (this.table = tableOf(symbol));
    this.sampleTime = fieldOfKind(symbol, 'sampleTime')?.value ?? Infinity;
    this.immediate = symbol.type?.description.immediate === true;
    this.unknown = [variantOf(NOTHING, this.followedOf(table.unknown))];
    this.foreign = others.commands.map((priority) => ({ row: table.rows[priority], certain: false }));
    const isFollowed = ({ slot }: Change): boolean => followed.has(slot);
    this.drift = table.drift.filter(isFollowed);
    this.driftOnWrite = this.immediate ? this.drift : this.drift.filter(({ values }) => !isExact(values));
    this.commanded = others.anything
      ? [...followed].map((slot) => ({ slot, values: table.unknown[slot] }))
      : merged(this.foreign.flatMap(({ row }) => [...row.changes, ...table.refusal]).filter(isFollowed));
  }

  /** When the task starts. Unless it is the first to run, others have had a turn. */
  atStart(first: boolean): DeviceState {
    let facts = disturb(this.followedOf(this.table.atPowerUp), this.drift);
    if (!first) facts = disturb(this.written(facts, 'start'), this.commanded);
    return this.forget([variantOf(NOTHING, facts)]);
  }

  send(state: DeviceState, row: CommandRow, statement: Statement): DeviceState {
    const sent = { row, certain: true, statement };
    if (this.immediate)
      return withFacts(state, (facts) => disturb(joinAll(takeCommands(this.table, facts, [sent])), this.drift));
    const sending = ({ pending, facts }: Variant): Variant =>
      variantOf(pending.filter((other) => other.row !== row).concat(sent), facts);
    return this.gather(state.map(sending));
  }

  write(state: DeviceState, slot: number, fact: Fact): DeviceState {
    const stored = this.followed.has(slot) && !this.table.members[slot].ignoresWrites;
    return withFacts(state, (before) => {
      const facts = disturb(before, this.driftOnWrite);
      return stored ? replaced(facts, slot, fact) : facts;
    });
  }

  /** Whether reading a member may park the task, in its first turn or later. */
  mayPark(state: DeviceState, opening: boolean): boolean {
    if (this.immediate) return false;
    const { early, commands, anything } = this.others;
    return (opening ? early : anything || commands.length > 0) || state.some(({ pending }) => pending.length > 0);
  }

  /** After a line that could do anything: any command may be pending. */
  upset(): DeviceState {
    const pending = this.immediate ? [] : this.table.rows.map((row) => ({ row, certain: false }));
    return [variantOf(pending, this.unknown[0].facts)];
  }

  /** What the device may find when it comes to its commands. */
  beforeSample(facts: Facts): Facts {
    return disturb(this.arriving(facts), this.others.writes);
  }

  elapse(state: DeviceState, lapse: Lapse): DeviceState {
    const settled = lapse === 'tick' ? SETTLED.forTicks : SETTLED.forYields;
    let done = true;
    for (const variant of state)
      done &&= variant.settled >= settled && (lapse !== 'sample' || variant.pending.length === 0);
    if (done) return state;
    const [sampled, waiting]: Variant[][] = [[], []];
    for (const variant of state) {
      const { pending } = variant;
      const facts = lapse === 'tick' ? variant.facts : this.written(variant.facts, 'yield');
      let taken = facts;
      if (pending.length > 0) {
        taken = joinAll(takeCommands(this.table, this.arriving(facts), pending, this.commanded));
        if (lapse !== 'tick') taken = disturb(taken, this.others.writes);
        if (lapse !== 'sample') waiting.push(variantOf(pending, facts, settled));
      }
      sampled.push(variantOf(NOTHING, disturb(disturb(taken, this.commanded), this.drift), settled));
    }
    return this.gather(sampled.concat(waiting));
  }

  /** Drops what the task last saw: after a WAIT for something else, an earlier test guards nothing. */
  forget(state: DeviceState): DeviceState {
    return updated(state, (variant) => {
      const facts = updated(variant.facts, (fact) => (fact.seen ? factOf(fact, fact.cause, fact.unwritten) : fact));
      return facts === variant.facts ? variant : variantOf(variant.pending, facts, variant.settled);
    });
  }

  private followedOf(facts: Facts): Facts {
    const last = facts.findLastIndex((_, slot) => this.followed.has(slot));
    return facts.slice(0, last + 1).map((fact, slot) => (this.followed.has(slot) ? fact : IGNORED));
  }

  private arriving(facts: Facts): Facts {
    return disturb(disturb(facts, this.drift), this.others.anything ? this.commanded : []);
  }

  private written(facts: Facts, when: 'start' | 'yield'): Facts {
    const { writes, anything } = this.others;
    for (const { slot, values, sure } of writes) {
      const settled = facts[slot].unwritten && (sure === 'start' || sure === when);
      if (settled) facts = replaced(facts, slot, factOf(values));
    }
    return disturb(disturb(facts, writes), anything ? this.commanded : []);
  }

  private gather(variants: readonly Variant[]): DeviceState {
    return variants.length === 1 ? variants : joinDevices(this.table, variants.slice(0, 1), variants.slice(1));
  }
}

/** One change for each member. */
function merged(changes: readonly Change[]): Change[] {
  const bySlot = new Map<number, Interval>();
  for (const { slot, values } of changes) bySlot.set(slot, hull(bySlot.get(slot) ?? values, values));
  return [...bySlot].map(([slot, values]) => ({ slot, values }));
}
