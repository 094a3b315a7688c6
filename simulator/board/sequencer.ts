import { compare, SYSTEM } from '../../language/blocks/board';
import type { BlockProgram } from '../../language/blocks/program';
import type { Body, Condition } from '../../language/blocks/syntax/ast';
import { DwellRunner } from './runners/dwell';
import { ProgramCounter } from './program-counter';
import { MoveRunner } from './runners/move';
import { PressureRunner } from './runners/pressure';
import type { Parts } from './runners/runner';
import { UpdateRunner } from './runners/update';
import { VelocityRunner } from './runners/velocity';
import { compileBlocks, type CompiledBlock } from './compile';
import { isFatal, Outcome } from './outcome';

/** µs, for a block that does not wait. */
const BLOCK_TIME = 20;

export const Phase = { ready: 0, waiting: 1, stopped: 2 } as const;

/** Runs the blocks in turn: condition, start write, body, end write. */
export class Sequencer {
  readonly blocks: readonly (CompiledBlock | undefined)[];
  readonly counter: ProgramCounter;
  readonly state;
  private readonly dwell: DwellRunner;
  private readonly move: MoveRunner;
  private readonly velocity: VelocityRunner;
  private readonly pressure: PressureRunner;
  private readonly update: UpdateRunner;

  constructor(
    program: BlockProgram,
    private readonly parts: Parts,
  ) {
    this.blocks = compileBlocks(program);
    this.counter = new ProgramCounter(parts);
    this.dwell = new DwellRunner(parts);
    this.move = new MoveRunner(parts, program.settings.board?.firmware === 'current');
    this.velocity = new VelocityRunner(parts);
    this.pressure = new PressureRunner(parts);
    this.update = new UpdateRunner(parts);
    this.state = parts.store.record({
      phase: Phase.ready as number,
      /** The line of the last block that was entered. */
      line: 0,
      /** The running block's WHILE input and its output, as read on entry; 0 for none. */
      input: 0,
      output: 0,
    });
  }

  get current(): CompiledBlock | undefined {
    return this.blocks[this.counter.state.block];
  }

  /** Abandons the running block and every call. */
  startAt(block: number): void {
    this.counter.state.block = block;
    this.counter.state.depth = 0;
    this.state.phase = Phase.ready;
  }

  /** Enters the current block, or tests its wait again. A warning or a fatal code has been acted on when it is returned. */
  step(): Outcome {
    const { clock } = this.parts;
    const block = this.current;
    const entering = this.state.phase === Phase.ready;
    if (entering) clock.state.blockStart = clock.state.now;
    const outcome = !block ? Outcome.emptyBlock : entering ? this.enter(block) : this.resume(block);
    if (outcome === Outcome.waiting) {
      this.state.phase = Phase.waiting;
      clock.spendTick();
      return outcome;
    }
    clock.state.now = Math.max(clock.state.now, clock.state.blockStart + BLOCK_TIME);
    if (outcome > 0) this.raise(outcome);
    else if (block) this.leave(block, outcome);
    return outcome;
  }

  private enter({ line, body, condition, output, badCondition }: CompiledBlock): Outcome {
    const { hardware } = this.parts;
    const { state } = this;
    state.line = line;
    this.counter.state.next = this.counter.state.block + 1;
    if (badCondition) return Outcome.badCondition;
    if (condition && !this.holds(condition)) return Outcome.skipped;
    if (body?.kind === 'pressure' && (hardware.variables[SYSTEM.pressureSetup] & 1) === 0) return Outcome.skipped;
    state.input = condition?.kind === 'input' && condition.isWhile ? hardware.read(condition.input) : 0;
    state.output = hardware.read(output?.output);
    if (output && output.when !== 'end') hardware.writeOutput(state.output, output.on);
    return body ? this.begin(body) : Outcome.badOperand;
  }

  private holds(condition: Condition): boolean {
    const { hardware } = this.parts;
    if (condition.kind === 'comparison') {
      return compare(condition.comparison, hardware.read(condition.left), hardware.read(condition.right));
    }
    const input = hardware.read(condition.input);
    return input === 0 || hardware.isOn(input) === condition.on;
  }

  private begin(body: Body): Outcome {
    switch (body.kind) {
      case 'update':
        return this.update.begin(body);
      case 'jump':
        return this.counter.jump(body, this.state.input !== 0);
      case 'dwell':
        return this.dwell.begin(body);
      case 'velocity':
        return this.velocity.begin(body);
      case 'position':
        return this.move.begin(body);
      case 'pressure':
        return this.pressure.begin(body);
      case 'return':
        return this.counter.return();
      case 'end':
        this.stop();
        return Outcome.done;
    }
  }

  private resume({ body, condition }: CompiledBlock): Outcome {
    // WHILE does not cut a DAC's ramp short.
    if (body?.kind === 'update') return this.update.resume();
    const { input } = this.state;
    if (input !== 0 && condition?.kind === 'input' && this.parts.hardware.isOn(input) !== condition.on) {
      if (body?.kind === 'position') this.move.interrupt(body);
      return Outcome.done;
    }
    switch (body?.kind) {
      case 'dwell':
        return this.dwell.resume();
      case 'velocity':
        return this.velocity.resume(body);
      case 'position':
        return this.move.resume(body);
      case 'pressure':
        return this.pressure.resume(body);
      default:
        return Outcome.waiting;
    }
  }

  private leave({ output }: CompiledBlock, outcome: Outcome): void {
    if (outcome === Outcome.done && output && output.when !== 'begin') {
      this.parts.hardware.writeOutput(this.state.output, output.on === (output.when === 'end'));
    }
    if (this.state.phase === Phase.stopped) return;
    this.state.phase = Phase.ready;
    this.counter.state.block = this.counter.state.next;
  }

  private raise(code: Outcome): void {
    const { hardware } = this.parts;
    hardware.variables[isFatal(code) ? SYSTEM.fatal : SYSTEM.warning] = code;
    if (isFatal(code)) return this.stop();
    hardware.clearOutputs();
    for (const axis of hardware.axes) hardware.endHold(axis);
    this.startAt(1);
  }

  private stop(): void {
    const { hardware } = this.parts;
    hardware.clearOutputs();
    for (const axis of hardware.axes) hardware.writeValve(axis, hardware.variables[SYSTEM.retract]);
    this.state.phase = Phase.stopped;
  }
}
