import { isBlockNumber, landing, STACK_DEPTH } from '../../language/blocks/board';
import type { Jump } from '../../language/blocks/syntax/ast';
import { Outcome } from './outcome';
import type { Parts } from './runners/runner';

/** Where the program is: the running block, the one after it, and the calls that have not returned. */
export class ProgramCounter {
  readonly state;
  /** By depth: the block that called, and the block that it called. */
  readonly callers: Int32Array;
  readonly entries: Int32Array;

  constructor(private readonly parts: Parts) {
    this.state = parts.store.record({ block: 1, next: 2, depth: 0 });
    this.callers = parts.store.array(new Int32Array(STACK_DEPTH));
    this.entries = parts.store.array(new Int32Array(STACK_DEPTH));
  }

  /** `waits`: the block has WHILE on an input, so a jump to itself waits instead of falling through. */
  jump(body: Jump, waits: boolean): Outcome {
    const { state } = this;
    const to = landing(body, state.block, this.parts.hardware.read(body.target));
    if (!isBlockNumber(to)) return Outcome.badJump;
    if (to === 1 && !body.call) state.depth = 0;
    if (to === state.block) return waits ? Outcome.waiting : Outcome.done;
    if (body.call) {
      if (state.depth === STACK_DEPTH) return Outcome.stackOverflow;
      this.callers[state.depth] = state.block;
      this.entries[state.depth++] = to;
    }
    state.next = to;
    return Outcome.done;
  }

  return(): Outcome {
    const { state } = this;
    if (state.depth > 0) state.next = this.callers[--state.depth] + 1;
    return Outcome.done;
  }
}
