// A unit's statements with the blocks turned into jumps. The checker and the simulator both follow this one form.
import type { Assignment, CommandStatement, Expression, LibraryCall, Statement } from '../syntax/ast';
import { walkExpression } from '../syntax/walk';
import type { CommandResolution, Resolution, Unit } from './model';

/** Targets are indices into the same list. Unless it says otherwise, an instruction is followed by the next. */
export type Operation =
  | { readonly op: 'assign'; readonly assignment: Assignment }
  | { readonly op: 'command'; readonly command: CommandStatement }
  | { readonly op: 'library'; readonly call: LibraryCall }
  | { readonly op: 'branch'; readonly condition: Expression; readonly otherwise: number }
  | {
      readonly op: 'switch';
      readonly value: Expression;
      readonly cases: readonly SwitchCase[];
      readonly otherwise: number;
    }
  | { readonly op: 'jump'; readonly target: number }
  | { readonly op: 'call'; readonly target: number; readonly sub: string }
  | { readonly op: 'wait'; readonly condition: Expression }
  /** `return` with no call to return from ends the task. `unknown` is a line that could do anything. */
  | { readonly op: 'return' | 'end' | 'nop' | 'unknown' };

export interface SwitchCase {
  readonly value: Expression;
  readonly target: number;
}

export type Instruction = Operation & {
  /** The line that it comes from. Absent only for the `end` that closes every list. */
  readonly statement?: Statement;
  /** Made by lowering, as the jump over an ELSE part is: it takes no time, and a debugger does not stop on it. */
  readonly hidden: boolean;
};

export interface Code {
  /** A task starts at 0. */
  readonly instructions: readonly Instruction[];
  /** For each of the unit's statements, the instruction at which control arrives there. */
  readonly entries: readonly number[];
}

/** The outermost expressions that an instruction evaluates: not the target of an assignment, but its indices. */
export function readsOf(instruction: Instruction): readonly Expression[] {
  switch (instruction.op) {
    case 'assign':
      return [...instruction.assignment.target.indices, instruction.assignment.value];
    case 'library':
      return instruction.call.args;
    case 'branch':
    case 'wait':
      return [instruction.condition];
    case 'switch':
      return [instruction.value, ...instruction.cases.map(({ value }) => value)];
    default:
      return [];
  }
}

/** A turn of this many statements lets a tick pass for devices, inputs and timers. */
export const STATEMENTS_PER_TICK = 1000;

/** A call is followed both by its SUB and by the next instruction, and a return by nothing. */
export function successorsOf(instruction: Instruction, index: number): number[] {
  switch (instruction.op) {
    case 'branch':
      return [index + 1, instruction.otherwise];
    case 'switch':
      return [...instruction.cases.map(({ target }) => target), instruction.otherwise];
    case 'jump':
      return [instruction.target];
    case 'call':
      return [instruction.target, index + 1];
    case 'return':
    case 'end':
      return [];
    default:
      return [index + 1];
  }
}

export function walkReads(instruction: Instruction, visit: (expression: Expression) => void): void {
  for (const expression of readsOf(instruction)) walkExpression(expression, visit);
}

/** What the instruction assigns, if it is an assignment. */
export function assignedBy(unit: Unit, instruction: Instruction): Resolution | undefined {
  return instruction.op === 'assign' ? unit.resolutions.get(instruction.assignment.target) : undefined;
}

/** What the instruction sends, if it is a command. */
export function sentBy(unit: Unit, instruction: Instruction): CommandResolution | undefined {
  return instruction.op === 'command' ? unit.commands.get(instruction.command) : undefined;
}
