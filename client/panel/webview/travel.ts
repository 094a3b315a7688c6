// Where things go on the drawing of an axis. All lengths are in the frame of the axis's own position.
import { roundUp } from './numbers';

export interface Readings {
  readonly position: number;
  readonly truePosition: number;
  readonly target?: number;
  readonly min?: number;
  readonly max?: number;
  /** In the plant's frame. */
  readonly camFrom?: number;
  readonly camTo?: number;
}

/** Shares of the drawing's width, from 0 to 1. */
export interface Layout {
  readonly position: number;
  readonly target?: number;
  readonly min?: number;
  readonly max?: number;
  readonly cam?: readonly [from: number, to: number];
  /** The lengths at the two ends of the rail. */
  readonly ends: readonly [low: number, high: number];
}

/** A program sets a limit to the end of its range to have none. Drawn to scale, it would hide every move. */
const NO_LIMIT = 999_999;
const SHORTEST = 100;

export class Travel {
  /** Without a limit, the rail reaches as far as anything has been, so the scale holds still. */
  private seen = [0, 0];

  layout({ position, truePosition, target, min, max, camFrom, camTo }: Readings): Layout {
    const limited = min !== undefined && max !== undefined && min < max;
    const [low, high] = [min, max].map((limit) => (limited && Math.abs(limit ?? 0) !== NO_LIMIT ? limit : undefined));
    const hasCam = camFrom !== undefined && camTo !== undefined && camFrom !== camTo;
    const cam = hasCam ? [camFrom, camTo].map((end) => end + position - truePosition).sort((a, b) => a - b) : [];
    const now = [position, target ?? position, ...cam];
    this.seen = [Math.min(this.seen[0], ...now), Math.max(this.seen[1], ...now)];
    const from = Math.min(low ?? -roundUp(-this.seen[0]), ...now);
    const to = Math.max(high ?? Math.max(roundUp(this.seen[1]), from + SHORTEST), ...now);
    const share = (length: number): number => (length - from) / (to - from || 1);
    const shareIfAny = (length: number | undefined): number | undefined =>
      length === undefined ? undefined : share(length);
    return {
      position: share(position),
      target: shareIfAny(target),
      min: shareIfAny(low),
      max: shareIfAny(high),
      cam: hasCam ? [share(cam[0]), share(cam[1])] : undefined,
      ends: [from, to],
    };
  }
}
