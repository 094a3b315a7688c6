// What the board has, and how it computes. The checker, the hover and the simulator all read it here.
import type { Comparison, Jump, Operator, Register } from './syntax/ast';

export const LAST_BLOCK = 203;
export const BLOCK_CHARACTERS = 39;
export const VARIABLES = 512;
export const AXES = 2;
export const DACS = 4;
export const ANALOG_INPUTS = 20;
/** A condition may name axes 3 and 4, and any operand N9 to N20, but no firmware has them. */
const COMPARABLE_AXES = 4;
export const FITTED_ANALOG_INPUTS = 8;
export const STACK_DEPTH = 19;
/** In mV: 10 V, the valve fully open. */
export const FULL_SCALE = 10_000;
export const TOP_SPEED = 10_000;
export const POSITIONS = { min: -8_388_608, max: 8_388_607 } as const;
export const X4_PER_X1 = 4;
export const SKIP = 0x7fff;
/** By axis, from 0: the DAC that drives it unless the plant's settings say otherwise. */
export const DEFAULT_VALVES: readonly number[] = [1, 3];

export const IO_RANGES: readonly (readonly [number, number])[] = [
  [1, 64],
  [101, 164],
  [201, 264],
  [300, 305],
  [401, 402],
];
/** The length of an array by I/O number. */
export const IO_SLOTS = 403;

/** The variables that the board itself uses in running a program. */
export const SYSTEM = {
  pressureSetup: 80,
  lastPressureBlock: 86,
  controlStatus: 311,
  monitorStatus: 312,
  warning: 315,
  fatal: 316,
  stroke: 318,
  minimumStroke: 319,
  endOfShotSpeed: 322,
  sampleCount: 329,
  retract: 355,
  dacRampTick: 393,
} as const;

export const VACUUM_ON = 59;
export const FILL_TEST = 61;

const IO_EXISTS = new Uint8Array(IO_SLOTS);
for (const [first, last] of IO_RANGES) IO_EXISTS.fill(1, first, last + 1);

export function isIo(number: number): boolean {
  return number > 0 && number < IO_SLOTS && IO_EXISTS[number] === 1;
}

export function isBlockNumber(number: number): boolean {
  return number >= 1 && number <= LAST_BLOCK;
}

const REGISTER_KINDS: Readonly<Record<string, Register['kind'] | undefined>> = {
  V: 'variable',
  D: 'dac',
  N: 'analog',
  A: 'position',
  P: 'position',
  F: 'speed',
};

/** What a capital letter names, before a number. */
export function registerKind(letter: string): Register['kind'] | undefined {
  return REGISTER_KINDS[letter];
}

export function registerExists({ kind, index }: Pick<Register, 'kind' | 'index'>, inCondition = false): boolean {
  if (kind === 'variable') return index < VARIABLES;
  const count = kind === 'dac' ? DACS : kind === 'analog' ? ANALOG_INPUTS : inCondition ? COMPARABLE_AXES : AXES;
  return index >= 1 && index <= count;
}

/** The low 16 bits of a velocity or pressure word, with their sign. */
export function signedSetting(word: number): number {
  return (word << 16) >> 16;
}

/** The low 16 bits of an acceleration word. */
export function unsignedSetting(word: number): number {
  return word & 0xffff;
}

export function isSkip(word: number): boolean {
  return unsignedSetting(word) === SKIP;
}

/** Open loop in a velocity word, goose in an acceleration word. */
export function hasBit31(word: number): boolean {
  return word < 0;
}

export function isVacuumWait(word: number): boolean {
  return (word & 0x4000_0000) !== 0;
}

/** A small negative literal is taken as the closed-loop speed that it looks like, without the flags that its sign sets. */
export function velocityWord(value: number, isLiteral: boolean): number {
  return isLiteral && value < 0 && value >= -TOP_SPEED ? unsignedSetting(value) : value;
}

export function clampToDac(millivolts: number): number {
  return Math.max(-FULL_SCALE, Math.min(FULL_SCALE, millivolts));
}

/** The caller rules out a division by zero. */
export function operate(operator: Operator, a: number, b: number): number {
  switch (operator) {
    case '+':
      return (a + b) | 0;
    case '-':
      return (a - b) | 0;
    case '*':
      return Math.imul(a, b);
    case '/':
      return (a / b) | 0;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
  }
}

export function compare(comparison: Comparison, a: number, b: number): boolean {
  switch (comparison) {
    case '>':
      return a > b;
    case '>=':
      return a >= b;
    case '<':
      return a < b;
    case '<=':
      return a <= b;
    case '=':
      return a === b;
    case '!=':
      return a !== b;
  }
}

/** Where the jump in block `from` lands when its target has the value `amount`. */
export function landing(jump: Jump, from: number, amount: number): number {
  if (!jump.target) return from;
  return (jump.form === 'absolute' ? 0 : from) + (jump.sign === '-' ? -amount : amount);
}

/** All 32 bits, as the board writes them: `H800005DC`. */
export function hexWord(value: number): string {
  return `H${(value >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
}

/** A value this large is most likely a word with its high bits set, which only hex shows. */
export function looksLikeFlags(value: number): boolean {
  return Math.abs(value) >= 2 ** 29;
}
