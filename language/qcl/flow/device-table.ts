// A device's description with its names turned into places. This is all that the analysis knows of any device.
import type { DeviceType } from '../../catalogue/catalogue';
import type { Command, Condition, Constraint, DeviceDescription, Member, Test } from '../../catalogue/description';
import type { DeviceSymbol } from '../semantics/model';
import { isWhole, TYPE_RANGES } from '../values';
import { replaced } from './arrays';
import { factOf, type Fact, type Facts } from './fact';
import { compare, exactly, OPPOSITE, restricted, ZERO, type Comparison, type Interval, type Verdict } from './interval';

export const COMPARISONS: Readonly<Record<Test['is'], Comparison>> = {
  '=': 'EQ',
  '!=': 'NEQ',
  '<': 'LT',
  '<=': 'LE',
  '>': 'GT',
  '>=': 'GE',
};

export interface Check {
  readonly condition: Condition;
  readonly slot: number;
  readonly operator: Comparison;
  /** A value, or the slot of the member that it is compared with. */
  readonly other: Interval | number;
  readonly waiver?: Check;
}

/** The member takes one of these values. */
export interface Change {
  readonly slot: number;
  readonly values: Interval;
}

export interface CommandRow {
  readonly command: Command;
  /** 0 is the highest. */
  readonly priority: number;
  readonly checks: readonly Check[];
  readonly changes: readonly Change[];
}

export class DeviceTable {
  readonly members: readonly Member[];
  readonly rows: readonly CommandRow[];
  readonly refusal: readonly Change[];
  /** What members may become with no write and no command. */
  readonly drift: readonly Change[];
  /** The members that a condition, a range or a constraint depends on. */
  readonly decisive: readonly number[];
  /** The members that only a write changes. */
  readonly steady: ReadonlySet<number>;
  readonly writeChecks: readonly (readonly Check[])[];
  readonly unknown: Facts;
  readonly atPowerUp: Facts;
  private readonly slots: ReadonlyMap<string, number>;

  constructor({ description, members, commands }: DeviceType) {
    const decisive = decisiveNames(description);
    // Those that most tasks follow come first, which keeps their facts short.
    const rank = ({ name, kind, changesByItself }: Member): number =>
      decisive.has(name) ? 0 : kind === 'state' ? 1 : changesByItself ? 2 : 3;
    const all = (this.members = members.all.toSorted((a, b) => rank(a) - rank(b)));
    this.decisive = [...all.keys()].slice(0, decisive.size);
    this.slots = new Map(all.map(({ name }, slot) => [name, slot]));
    this.rows = commands.all.map((command, priority) => ({
      command,
      priority,
      checks: this.checksOf(command.conditions),
      changes: [
        ...(command.mayChange ?? []).map((name) => this.anyChange(this.slot(name))),
        ...this.changesOf(command.effects),
      ],
    }));
    this.refusal = this.changesOf(description.refusalEffects);
    const commanded = new Set([...this.rows.flatMap((row) => row.changes), ...this.refusal].map(({ slot }) => slot));
    this.drift = all.flatMap(({ changesByItself, access }, slot): Change[] => {
      if (changesByItself === 'toZero') return [{ slot, values: ZERO }];
      if (changesByItself === 'toOne') return [{ slot, values: exactly(1) }];
      // A reading that nothing is said to change is more likely an omission in the description than a constant.
      return changesByItself || (access === 'read' && !commanded.has(slot)) ? [this.anyChange(slot)] : [];
    });
    const drifting = new Set(this.drift.map(({ slot }) => slot));
    this.steady = new Set([...all.keys()].filter((slot) => !commanded.has(slot) && !drifting.has(slot)));
    this.writeChecks = all.map(({ conditions }) => this.checksOf(conditions));
    this.unknown = all.map(({ type }) => factOf(TYPE_RANGES[type], undefined, true));
    this.atPowerUp = all.map(({ access, kind, retentive, initial = 0 }, slot): Fact =>
      retentive || (kind === 'parameter' && access === 'read-write')
        ? this.unknown[slot]
        : factOf(exactly(initial), undefined, true),
    );
  }

  slot(name: string): number {
    return this.slots.get(name) ?? -1;
  }

  rowOf(command: Command): CommandRow {
    return this.rows.find((row) => row.command === command) as CommandRow;
  }

  checksOf(conditions: readonly Condition[] = []): Check[] {
    return conditions.map((condition) => ({
      condition,
      slot: this.slot(condition.member),
      operator: COMPARISONS[condition.is],
      other: typeof condition.value === 'string' ? this.slot(condition.value) : exactly(condition.value),
      waiver: condition.unless && this.checksOf([condition.unless])[0],
    }));
  }

  /** The facts, given that a check whose verdict is unknown turns out to hold, or to fail. */
  assuming(facts: Facts, { slot, operator, other, waiver }: Check, holds: boolean): Facts {
    const fact = facts[slot];
    if (typeof other === 'number' || !isWhole(this.members[slot].type) || !Number.isInteger(other.min)) return facts;
    if (holds && waiver && verdictOf(facts, waiver) !== 'fails') return facts;
    const values = restricted(fact, holds ? operator : OPPOSITE[operator], other);
    return replaced(facts, slot, factOf(values, fact.cause, fact.unwritten, fact.seen));
  }

  private anyChange(slot: number): Change {
    return { slot, values: TYPE_RANGES[this.members[slot].type] };
  }

  private changesOf(effects: Command['effects'] = {}): Change[] {
    return Object.entries(effects).map(([name, value]) => ({ slot: this.slot(name), values: exactly(value) }));
  }
}

function decisiveNames({ members = [], commands = [], constraints = [] }: DeviceDescription): Set<string> {
  const conditions = [...members, ...commands].flatMap((entry) => entry.conditions ?? []);
  const tests = conditions.flatMap((condition) => (condition.unless ? [condition, condition.unless] : [condition]));
  const named = [
    ...tests.flatMap(({ member, value }) => [member, value]),
    ...members.flatMap(({ min, max }) => [min, max]),
    ...constraints.flatMap(termsOf),
  ];
  return new Set(named.filter((name) => typeof name === 'string'));
}

/** The members that a constraint depends on: first its two terms, then those that say when it applies. */
export function termsOf(constraint: Constraint): string[] {
  const terms =
    constraint.kind === 'order' ? [constraint.low, constraint.high] : [constraint.numerator, constraint.denominator];
  const when = (constraint.when ?? []).flatMap(({ member, value }) =>
    typeof value === 'string' ? [member, value] : [member],
  );
  return [...terms, ...when];
}

export function verdictOf(facts: Facts, { slot, operator, other, waiver }: Check): Verdict {
  const own = compare(facts[slot], operator, typeof other === 'number' ? facts[other] : other);
  if (!waiver || own === 'holds') return own;
  const waived = verdictOf(facts, waiver);
  return waived === 'fails' ? own : waived;
}

/** Whether the command leaves the member at a value for which the check holds, or fails. */
export function brings(row: CommandRow, { slot, operator, other }: Check, verdict: Verdict): boolean {
  if (typeof other === 'number') return false;
  return row.changes.some((change) => change.slot === slot && compare(change.values, operator, other) === verdict);
}

const tables = new WeakMap<DeviceType, DeviceTable>();

/** The device must be a described one, as that of any resolved member or command is. */
export function tableOf(device: DeviceSymbol): DeviceTable {
  const type = device.type as DeviceType;
  let table = tables.get(type);
  if (!table) tables.set(type, (table = new DeviceTable(type)));
  return table;
}
