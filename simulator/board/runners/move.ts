import { X4_PER_X1 } from '../../../language/blocks/board';
import type { Move } from '../../../language/blocks/syntax/ast';
import { Outcome } from '../outcome';
import { MOTION_TIMEOUT, type Parts, type Runner } from './runner';

/** A position block only aims the axis's position loop, which goes on holding after the block has ended. */
export class MoveRunner implements Runner<Move> {
  constructor(
    private readonly parts: Parts,
    private readonly feedIsX4: boolean,
  ) {}

  begin(body: Move): Outcome {
    const { hardware } = this.parts;
    const axis = hardware.axes[body.axis.index - 1];
    const { cylinder, positioner } = axis;
    if (body.feed) positioner.state.feed = Math.abs(hardware.read(body.feed)) / (this.feedIsX4 ? X4_PER_X1 : 1);
    const target = hardware.read(body.target) + (body.relative ? cylinder.count : 0);
    positioner.moveTo(target, hardware.read(body.rampUp), hardware.read(body.rampDown));
    hardware.steer(axis);
    return this.resume(body);
  }

  resume({ axis }: Move): Outcome {
    const { hardware, clock } = this.parts;
    const { positioner } = hardware.axes[axis.index - 1];
    // A write from outside takes the valve for an instant, but the block still has its target to reach.
    positioner.state.holding = 1;
    if (positioner.arrived) return Outcome.done;
    return clock.reach(MOTION_TIMEOUT) ? Outcome.timeout : Outcome.waiting;
  }

  /** WHILE has ended the block: the axis stops, and holds where it comes to rest. */
  interrupt(body: Move): void {
    const { hardware } = this.parts;
    const axis = hardware.axes[body.axis.index - 1];
    axis.positioner.moveTo(Math.round(axis.cylinder.restCount), 0, 0);
    hardware.steer(axis);
  }
}
