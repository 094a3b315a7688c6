// The catalogue's conditions, ranges and constraints, with their names turned into slots.
import type { Condition, Constraint, Member } from '../../../language/catalogue/description';
import { describeTest } from '../../../language/catalogue/display';
import { t } from '../../../language/i18n';
import type { DeviceMemory } from './memory';

export class Check {
  private readonly slot: number;
  private readonly otherSlot: number;
  private readonly constant: number;
  private readonly waiver?: Check;

  constructor(
    readonly condition: Condition,
    private readonly memory: DeviceMemory,
  ) {
    const { member, value, unless } = condition;
    this.slot = memory.slot(member);
    this.otherSlot = typeof value === 'string' ? memory.slot(value) : -1;
    this.constant = typeof value === 'string' ? 0 : value;
    this.waiver = unless && new Check(unless, memory);
  }

  holds(): boolean {
    return this.holdsFor(this.memory.values[this.slot]) || this.waiver?.holds() === true;
  }

  /** Whether it would hold if its member had this value. */
  holdsFor(value: number): boolean {
    const other = this.otherSlot < 0 ? this.constant : this.memory.values[this.otherSlot];
    switch (this.condition.is) {
      case '=':
        return value === other;
      case '!=':
        return value !== other;
      case '<':
        return value < other;
      case '>':
        return value > other;
      case '<=':
        return value <= other;
      case '>=':
        return value >= other;
    }
  }

  explain(): string {
    const { member, is, value } = this.condition;
    const { values } = this.memory;
    const test = describeTest({ member, is, value });
    const own =
      this.otherSlot < 0
        ? t('{0} (it is {1})', test, values[this.slot])
        : t('{0} (they are {1} and {2})', test, values[this.slot], values[this.otherSlot]);
    return this.waiver ? t('{0} or {1}', own, this.waiver.explain()) : own;
  }
}

export function compileChecks(conditions: readonly Condition[] | undefined, memory: DeviceMemory): Check[] {
  return (conditions ?? []).map((condition) => new Check(condition, memory));
}

export function allHold(checks: readonly Check[]): boolean {
  for (const check of checks) if (!check.holds()) return false;
  return true;
}

/** Those that fail, in words. */
export function explainFailures(checks: readonly Check[]): string {
  return checks
    .filter((check) => !check.holds())
    .map((check) => check.explain())
    .join(', ');
}

/** A member that sets a bound does so only once it has been written: set-up code may come in any order. */
export class RangeCheck {
  private readonly minSlot: number;
  private readonly maxSlot: number;
  private readonly choices?: readonly number[];

  constructor(
    private readonly member: Member,
    private readonly memory: DeviceMemory,
  ) {
    this.minSlot = typeof member.min === 'string' ? memory.slot(member.min) : -1;
    this.maxSlot = typeof member.max === 'string' ? memory.slot(member.max) : -1;
    this.choices = member.values?.map((choice) => choice.value);
  }

  admits(value: number): boolean {
    if (this.choices) return this.choices.includes(value);
    const { min, max } = this.member;
    const { values, written } = this.memory;
    if (typeof min === 'number' && value < min) return false;
    if (typeof max === 'number' && value > max) return false;
    if (this.minSlot >= 0 && written[this.minSlot] === 1 && value < values[this.minSlot]) return false;
    return !(this.maxSlot >= 0 && written[this.maxSlot] === 1 && value > values[this.maxSlot]);
  }
}

export class ConstraintCheck {
  private readonly terms: readonly [number, number];
  private readonly when: readonly Check[];

  constructor(
    readonly constraint: Constraint,
    private readonly memory: DeviceMemory,
  ) {
    this.terms =
      constraint.kind === 'order'
        ? [memory.slot(constraint.low), memory.slot(constraint.high)]
        : [memory.slot(constraint.numerator), memory.slot(constraint.denominator)];
    this.when = compileChecks(constraint.when, memory);
  }

  isBroken(): boolean {
    const { constraint, terms } = this;
    const { values, written } = this.memory;
    if (written[terms[0]] === 0 || written[terms[1]] === 0 || !allHold(this.when)) return false;
    if (constraint.kind === 'order') return values[terms[0]] > values[terms[1]];
    const ratio = (constraint.factor * values[terms[0]]) / values[terms[1]];
    return !(ratio >= constraint.min && ratio <= constraint.max);
  }

  /** `minpos = 10, maxpos = 0`. */
  showTerms(): string {
    return this.terms.map((slot) => `${this.memory.members[slot].name} = ${this.memory.values[slot]}`).join(', ');
  }
}
