// A device as data. Built-in devices and users' own descriptions have this one form.
import type { Text } from '../i18n';
import type { ValueType } from '../qcl/values';

/** `um` is the machine's unit of length; `speed` is Um/s or Um/min, as `unitvel` and `decpt` say. */
export const MEASURE_UNITS = [
  'um',
  'tenthsOfUm',
  'speed',
  'umPerSecond',
  'counts',
  'hertz',
  'ms',
  'hundredthsOfSecond',
  'thousandths',
  'tenthsOfVolt',
  'millivolts',
  'dacBits',
] as const;
export type MeasureUnit = (typeof MEASURE_UNITS)[number];

export const FIELD_KINDS = ['sampleTime', 'interrupt', 'number', 'counter', 'input', 'output', 'analogOutput'] as const;

/** A field of an INTDEVICE line, after the type. */
export interface Field {
  readonly name: string;
  /** `counter`, `input`, `output` and `analogOutput` are addresses; the others are numbers. */
  readonly kind: (typeof FIELD_KINDS)[number];
  readonly min?: number;
  readonly max?: number;
  readonly values?: readonly number[];
  /** Whether `X` may stand for the number. `X.X` may stand for any address. */
  readonly optional?: boolean;
  /** The device only watches the resource, so sharing it is no conflict. */
  readonly observed?: boolean;
  readonly text: Text;
}

/** Compares a member with a number, or with the member that a string names. */
export interface Test {
  readonly member: string;
  readonly is: '=' | '!=' | '<' | '>' | '<=' | '>=';
  readonly value: number | string;
}

export interface Condition extends Test {
  /** The condition is waived while this holds. */
  readonly unless?: Test;
  /**
   * Failing it means that the device is already where the command would bring it, which is no mistake, whatever other
   * conditions fail with it.
   */
  readonly redundant?: boolean;
}

export interface NamedValue {
  readonly value: number;
  readonly label: Text;
}

export interface Member {
  readonly name: string;
  /** Other spellings, accepted in silence. */
  readonly aliases?: readonly string[];
  /** Wrong spellings that are in print: unknown names, with this one as their fix. */
  readonly misreadings?: readonly string[];
  readonly kind: 'parameter' | 'state';
  readonly type: ValueType;
  readonly access: 'read' | 'read-write';
  readonly retentive?: boolean;
  /** At power-up, or on a new machine if retentive. 0 if absent. */
  readonly initial?: number;
  /** A number, or the name of the member that sets the bound. */
  readonly min?: number | string;
  readonly max?: number | string;
  /** An enumeration: any other value is out of range. */
  readonly values?: readonly NamedValue[];
  readonly unit?: MeasureUnit;
  /** A write made while one fails is stored, and takes effect once all hold. */
  readonly conditions?: readonly Condition[];
  /** A further condition, in words: one that depends on the motion and that no test of members can express. */
  readonly proviso?: Text;
  /** A write is legal, but the member keeps its value. */
  readonly ignoresWrites?: boolean;
  /**
   * How it can change with no write to it and no command that lists it in `effects` or `mayChange`: through time, the
   * plant, or a write to another member. The checker's proofs rest on this. Absent: it cannot.
   */
  readonly changesByItself?: 'toZero' | 'toOne' | 'any';
  readonly text: Text;
}

export interface Command {
  readonly name: string;
  readonly misreadings?: readonly string[];
  readonly conditions?: readonly Condition[];
  /** A further condition, in words. A command that has one may be refused although all its `conditions` hold. */
  readonly proviso?: Text;
  /** Members that certainly have these values once it is accepted, until another command or the next sample. */
  readonly effects?: Readonly<Record<string, number>>;
  /** Members that may change when it is accepted. What follows later is in each member's `changesByItself`. */
  readonly mayChange?: readonly string[];
  /** It starts a movement, so a program should make sure that it will be accepted. */
  readonly motion?: boolean;
  /** Each sending counts, so two in one sample lose one. */
  readonly cumulative?: boolean;
  readonly text: Text;
}

/** A relation that parameters must keep among themselves, while every test in `when` holds. */
export type Constraint = { readonly when?: readonly Test[]; readonly text: Text } & (
  | { readonly kind: 'order'; readonly low: string; readonly high: string }
  | {
      /** min <= factor * numerator / denominator <= max */
      readonly kind: 'ratio';
      readonly numerator: string;
      readonly denominator: string;
      readonly factor: number;
      readonly min: number;
      readonly max: number;
    }
);

/** A setting of the simulated machine that the device drives. */
export interface PlantSetting {
  readonly name: string;
  readonly default: number;
  readonly flag?: boolean;
  readonly min?: number;
  readonly unit?: MeasureUnit;
  readonly text: Text;
}

export interface DeviceDescription {
  /** The word after the device's name in an INTDEVICE line. */
  readonly type: string;
  readonly misreadings?: readonly string[];
  readonly text: Text;
  /** Absent: the fields are not checked. */
  readonly fields?: readonly Field[];
  /** Absent: only the declaration is known, and any member and any command are accepted. */
  readonly members?: readonly Member[];
  /** Highest priority first. */
  readonly commands?: readonly Command[];
  /** With no sampling time a command acts when it is sent, and a read never waits. */
  readonly immediate?: boolean;
  /** Members that take these values whenever a command is refused, redundantly or not. */
  readonly refusalEffects?: Readonly<Record<string, number>>;
  readonly constraints?: readonly Constraint[];
  readonly plant?: readonly PlantSetting[];
}

export function hasRange({ min, max, values }: Member): boolean {
  return min !== undefined || max !== undefined || values !== undefined;
}
