// One unit's instructions, numbered for the CPU.
import { walkReads, type Instruction } from '../../language/qcl/semantics/instructions';
import { lowerUnit } from '../../language/qcl/semantics/lower';
import type { DeviceSymbol, Unit } from '../../language/qcl/semantics/model';
import type { SourceLine } from '../machine/events';

/**
 * Where a task is: twice the index of an instruction, or one more while it waits at a WAIT. It is never a hidden jump,
 * so a task is always about to take a step.
 */
export type Point = number;

export const NO_STATEMENT = -1;

export const isWaiting = (point: Point): boolean => (point & 1) === 1;

export const isHiddenJump = (instruction: Instruction): boolean => instruction.hidden && instruction.op === 'jump';

export class Listing {
  readonly instructions: readonly Instruction[];
  /** By point: the statement that a breakpoint there would be on. */
  readonly statementAt: Int32Array;

  /** Adds the unit's statements to the machine's. */
  constructor(
    readonly unit: Unit,
    statements: SourceLine[],
  ) {
    this.instructions = lowerUnit(unit.scope).instructions;
    this.statementAt = new Int32Array(2 * this.instructions.length).fill(NO_STATEMENT);
    this.instructions.forEach(({ hidden, statement }, index) => {
      if (hidden || !statement) return;
      this.statementAt[2 * index] = statements.push({ file: unit.file, line: statement.line }) - 1;
    });
  }

  /** The first step at or after an instruction. */
  pointOf(index: number): Point {
    let instruction = this.instructions[index];
    while (instruction.op === 'jump' && instruction.hidden)
      instruction = this.instructions[(index = instruction.target)];
    return 2 * index;
  }

  instructionAt(point: Point): Instruction {
    return this.instructions[point >> 1];
  }

  /** The statement that answers for what happens at a point: for a FOR's first assignment, the test after it. */
  originOf(point: Point): number {
    const index = point >> 1;
    return this.statementAt[2 * (this.instructions[index].hidden ? index + 1 : index)] ?? NO_STATEMENT;
  }

  /** The described devices whose members an instruction reads. */
  devicesRead(instruction: Instruction): DeviceSymbol[] {
    const devices = new Set<DeviceSymbol>();
    walkReads(instruction, (node) => {
      const resolution = node.kind === 'reference' ? this.unit.resolutions.get(node) : undefined;
      if (resolution?.kind === 'member') devices.add(resolution.device);
    });
    return [...devices];
  }

  sourceOf(point: Point): SourceLine {
    const { file, syntax } = this.unit;
    return { file, line: (this.instructionAt(point).statement ?? syntax.statements.at(-1))?.line ?? 0 };
  }
}
