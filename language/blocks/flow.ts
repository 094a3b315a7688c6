// Which blocks can run, starting from block 1 and following jumps, calls, returns and END.
import { append } from '../maps';
import { textAt } from '../text/span';
import { isBlockNumber } from './board';
import { destinationOf, targetOf } from './jumps';
import type { BlockProgram } from './program';
import type { Comparison, Condition, Jump, Operand, StoredLine } from './syntax/ast';

/** A way into an empty block. */
export interface Gap {
  readonly from: StoredLine;
  readonly to: number;
  readonly by: 'jump' | 'next' | 'return';
}

export interface Flow {
  readonly reached: ReadonlySet<number>;
  readonly gaps: readonly Gap[];
  /** The returns that can run with no call behind them, and then fall through. */
  readonly idleReturns: ReadonlySet<number>;
  /** False if a jump that can run has a target that cannot be told, so that any block may be reached. */
  readonly complete: boolean;
}

/** The block at which the running subroutine was entered, or this outside any. */
const MAIN = 0;

const OPPOSITES: Record<Comparison, Comparison> = { '>': '<=', '<=': '>', '<': '>=', '>=': '<', '=': '!=', '!=': '=' };

export function traceFlow(program: BlockProgram, entries: readonly number[] = [1]): Flow {
  const tracer = new Tracer(program);
  tracer.trace(entries);
  const { reached, gaps, idleReturns, complete } = tracer;
  return { reached, gaps: [...gaps.values()], idleReturns, complete };
}

interface Visit {
  readonly line: StoredLine;
  readonly routine: number;
  /** Its condition is known to hold on this path. */
  readonly holds: boolean;
}

class Tracer {
  readonly reached = new Set<number>();
  readonly gaps = new Map<string, Gap>();
  readonly idleReturns = new Set<number>();
  complete = true;
  private readonly seen = new Set<string>();
  private readonly pending: Visit[] = [];
  private readonly callers = new Map<number, Visit[]>();
  private readonly returning = new Set<number>();

  constructor(private readonly program: BlockProgram) {}

  trace(entries: readonly number[]): void {
    for (const entry of entries) this.enter(entry, MAIN);
    for (let visit = this.pending.pop(); visit; visit = this.pending.pop()) this.leave(visit);
  }

  /** Whether the block exists. */
  private enter(number: number, routine: number, holds = false): boolean {
    const line = this.program.blocks.get(number);
    const key = `${number} ${routine} ${holds}`;
    if (line && !this.seen.has(key)) {
      this.seen.add(key);
      this.reached.add(number);
      this.pending.push({ line, routine, holds });
    }
    return line !== undefined;
  }

  private go(from: StoredLine, to: number, by: Gap['by'], routine: number, holds = false): void {
    if (!this.enter(to, routine, holds)) this.gaps.set(`${from.number} ${to}`, { from, to, by });
  }

  private leave(visit: Visit): void {
    const { line, routine, holds } = visit;
    const next = line.number + 1;
    if (!line.block) {
      // What a line with a syntax error was meant to do is unknown, so it is blamed for nothing.
      if (/J/i.test(textAt(this.program.lines, line.span))) this.complete = false;
      this.enter(next, routine);
      return;
    }
    const { body, condition } = line.block;
    if (!holds && canFail(condition)) {
      this.go(line, next, 'next', routine, areOpposite(condition, this.program.blocks.get(next)?.block?.condition));
    }
    if (body.kind === 'return' && routine === MAIN) this.idleReturns.add(line.number);
    if (body.kind === 'jump') this.jump(visit, body);
    else if (body.kind === 'return' && routine !== MAIN) this.returnFrom(routine);
    else if (body.kind !== 'end') this.go(line, next, 'next', routine);
  }

  private jump(visit: Visit, jump: Jump): void {
    const { line, routine } = visit;
    const to = destinationOf(this.program, jump, line.number);
    if (to === undefined) {
      this.complete = false;
      if (jump.call) this.resume(visit);
    } else if (to === line.number) this.go(line, to + 1, 'next', routine);
    else if (!isBlockNumber(to)) this.enter(1, MAIN);
    else if (!jump.call) this.go(line, to, 'jump', to === 1 ? MAIN : routine);
    else {
      this.go(line, to, 'jump', to);
      append(this.callers, to, visit);
      // A call into nothing has its own finding: what follows it is still checked.
      if (this.returning.has(to) || !this.program.blocks.has(to)) this.resume(visit);
    }
  }

  private returnFrom(routine: number): void {
    if (this.returning.has(routine)) return;
    this.returning.add(routine);
    for (const caller of this.callers.get(routine) ?? []) this.resume(caller);
  }

  private resume({ line, routine }: Visit): void {
    this.go(line, line.number + 1, 'return', routine);
  }
}

/** The host may change any variable, so only a literal input 0 is taken as no condition. */
export function canFail(condition: Condition | undefined): boolean {
  return condition !== undefined && !(condition.kind === 'input' && isZero(condition.input));
}

function isZero(operand: Operand): boolean {
  return operand.kind === 'literal' && operand.value === 0;
}

/** Two jumps in a row on opposite conditions are an if-else: nothing falls through both. */
function areOpposite(a: Condition | undefined, b: Condition | undefined): boolean {
  if (a?.kind === 'input' && b?.kind === 'input') return a.on !== b.on && areSame(a.input, b.input);
  if (a?.kind !== 'comparison' || b?.kind !== 'comparison') return false;
  return OPPOSITES[a.comparison] === b.comparison && areSame(a.left, b.left) && areSame(a.right, b.right);
}

function areSame(a: Operand, b: Operand): boolean {
  const numberOf = (operand: Operand): number => (operand.kind === 'literal' ? operand.value : operand.index);
  return a.kind === b.kind && numberOf(a) === numberOf(b);
}

/** Whether the block after this one may run next, at once or when a call returns. */
export function mayGoOn(program: BlockProgram, line: StoredLine): boolean {
  if (!line.block || canFail(line.block.condition)) return true;
  const { body } = line.block;
  if (body.kind === 'jump') return body.call || targetOf(program, line, false) === line.number;
  return body.kind !== 'end' && body.kind !== 'return';
}
