// Compiles a run of a task's instructions to one function: a `switch` with a case for each point.
import { commonKind } from '../../../language/qcl/arithmetic';
import type { Instruction } from '../../../language/qcl/semantics/instructions';
import type { Assignment, CommandStatement } from '../../../language/qcl/syntax/ast';
import { overflowStack } from '../errors';
import type { Hardware } from '../hardware';
import { isHiddenJump, type Listing, NO_STATEMENT, type Point } from '../listing';
import { MAX_CALLS, type Task, taskNamed } from '../task';
import type { Unsimulated } from '../unsimulated';
import { ExpressionCompiler } from './expressions';
import { binary } from './operators';
import { type Js, js, Script } from './script';

/** A chunk has 2^8 points. The engine does not optimise a function that is much larger. */
export const CHUNK_BITS = 8;

/**
 * Takes at most `steps` steps, and returns how many are left, with all bits flipped if the turn has ended. It comes back
 * before a trapped statement, unless that is its first. If `released`, its first step does not park the task.
 */
export type Chunk = (steps: number, released: boolean) => number;

export interface ChunkContext {
  readonly hardware: Hardware;
  readonly tasks: readonly Task[];
  readonly traps: Uint8Array;
  readonly unsimulated: Unsimulated;
  /** Not empty once a statement has raised an event, which the observer must hear before the next one runs. */
  readonly events: readonly unknown[];
  /** The steps left, noted before each statement that can stop the CPU. */
  readonly progress: { left: number };
}

export function compileChunk(task: Task, number: number, surroundings: ChunkContext): Chunk {
  return new ChunkCompiler(task, surroundings).compile(number);
}

class ChunkCompiler {
  private readonly script = new Script();
  private readonly listing: Listing;
  private readonly expressions: ExpressionCompiler;
  private readonly state: Js;

  constructor(
    private readonly task: Task,
    private readonly surroundings: ChunkContext,
  ) {
    this.listing = task.listing;
    this.expressions = new ExpressionCompiler(task.listing.unit, surroundings.hardware, this.script);
    this.state = this.script.link(task.state);
  }

  compile(number: number): Chunk {
    const size = 1 << (CHUNK_BITS - 1);
    const { instructions } = this.listing;
    const last = Math.min(instructions.length, (number + 1) * size) - 1;
    const cases: Js[] = [];
    for (let index = number * size; index <= last; index++) {
      if (isHiddenJump(instructions[index])) continue;
      const next = index + 1 < instructions.length ? this.listing.pointOf(index + 1) : 2 * index;
      cases.push(this.casesOf(instructions[index], 2 * index, next));
      if (index === last || next !== 2 * index + 2) cases.push(goTo(next));
    }
    // No step is taken once `left` is down to `floor`, which a statement raises to get its event heard.
    return this.script.evaluate(js`function (steps, released) {
      let left = steps, floor = 0, point = ${this.state}.point | 0;
      for (;;) switch (point) {
        ${cases}
        default: ${this.state}.point = point; return left;
      }
    }`) as Chunk;
  }

  private casesOf(instruction: Instruction, point: Point, next: Point): Js {
    if (instruction.op !== 'wait') return this.step(instruction, point, next);
    return js`${this.begin(point)} ${this.endTurn(point + 1)} ${this.step(instruction, point + 1, next)}`;
  }

  private step(instruction: Instruction, point: Point, next: Point): Js {
    const { script, expressions, surroundings } = this;
    expressions.mayHalt = instruction.op === 'call';
    const work = this.work(instruction, point, next);
    const note = js`${this.state}.point = ${point}; ${script.link(surroundings.progress)}.left = left;`;
    const report = surroundings.unsimulated.reporterFor(instruction, this.listing.originOf(point));
    return js`${this.begin(point)} ${this.parking(instruction, point)} ${expressions.mayHalt ? note : []}
      ${report ? js`${script.link(report)}(); ${this.heedEvents()}` : []} ${work}`;
  }

  private begin(point: Point): Js {
    const statement = this.listing.statementAt[point];
    const traps = this.script.link(this.surroundings.traps);
    const trapped = statement === NO_STATEMENT ? [] : js`|| (${traps}[${statement}] !== 0 && left !== steps)`;
    return js`case ${point}: if (left <= floor ${trapped}) { ${this.state}.point = ${point}; return left; } left--;`;
  }

  /** A task that wakes reads what its sample left, even if a task before it has sent another command since. */
  private parking(instruction: Instruction, point: Point): Js {
    const { script, surroundings, task } = this;
    const { hardware } = surroundings;
    const devices = this.listing.devicesRead(instruction).map((symbol) => hardware.device(symbol));
    if (devices.length === 0) return js``;
    const pending = devices.map((device) => js`|| ${script.link(device.pending)}[0] !== 0`);
    const park = (): void => task.park(devices, hardware.clock.time);
    return js`if ((false ${pending}) && !(released && left === steps - 1)) {
      ${script.link(park)}(); ${this.endTurn(point)}
    }`;
  }

  private work(instruction: Instruction, point: Point, next: Point): Js {
    const { script, expressions, listing, state, task } = this;
    const finish = js`${state}.finished = 1; ${this.endTurn(point)}`;
    switch (instruction.op) {
      case 'assign':
        return this.assignment(instruction.assignment, point);
      case 'command':
        return this.command(instruction.command, point, next);
      case 'branch':
        return js`if (${expressions.value(instruction.condition).code} === 0) {
          ${goTo(listing.pointOf(instruction.otherwise))}
        }`;
      case 'wait':
        return js`if (${expressions.value(instruction.condition).code} === 0) { ${this.endTurn(point)} }`;
      case 'switch':
        return this.choice(instruction);
      case 'jump':
        return goTo(listing.pointOf(instruction.target));
      case 'call':
        return js`if (${state}.depth === ${MAX_CALLS}) ${script.link(overflowStack)}();
          ${script.link(task.calls)}[${state}.depth++] = ${point}; ${goTo(listing.pointOf(instruction.target))}`;
      case 'return':
        return js`if (${state}.depth === 0) { ${finish} } point = ${script.link(task)}.leaveCall(); continue;`;
      case 'end':
        return finish;
      case 'library':
      case 'nop':
      case 'unknown':
        return js``;
    }
  }

  private assignment({ target, value }: Assignment, point: Point): Js {
    const { expressions, listing } = this;
    const write = expressions.access(target).write(expressions.value(value).code, listing.originOf(point));
    return js`${write}; ${listing.unit.resolutions.get(target)?.kind === 'member' ? this.heedEvents() : []}`;
  }

  private command(statement: CommandStatement, point: Point, next: Point): Js {
    const { script, listing, surroundings } = this;
    const resolution = listing.unit.commands.get(statement);
    if (resolution?.kind === 'device') {
      const device = surroundings.hardware.device(resolution.device);
      const command = device.commandNumber(resolution.command);
      return js`${script.link(device)}.send(${command}, ${listing.originOf(point)}); ${this.heedEvents()}`;
    }
    if (resolution?.kind !== 'task') return js``;
    const target = taskNamed(surroundings.tasks, resolution.unit);
    const control = script.link((): void => target.control(resolution.action));
    if (target !== this.task || resolution.action === 'RESUME') return js`${control}();`;
    return js`${this.state}.point = ${next}; ${control}(); return ~left;`;
  }

  private choice({ value, cases, otherwise }: Extract<Instruction, { op: 'switch' }>): Js {
    const { script, expressions, listing } = this;
    const chosen = expressions.value(value);
    const tests = cases.map((entry) => {
      const { code, kind } = expressions.value(entry.value);
      const matches = binary(script, 'EQ', js`chosen`, code, commonKind(chosen.kind, kind));
      return js`if (${matches} !== 0) { ${goTo(listing.pointOf(entry.target))} }`;
    });
    return js`{ const chosen = ${chosen.code}; ${tests} ${goTo(listing.pointOf(otherwise))} }`;
  }

  private heedEvents(): Js {
    return js`if (${this.script.link(this.surroundings.events)}.length !== 0) floor = left;`;
  }

  private endTurn(point: Point): Js {
    return js`${this.state}.point = ${point}; return ~left;`;
  }
}

function goTo(point: Point): Js {
  return js`point = ${point}; continue;`;
}
