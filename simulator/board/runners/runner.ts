import type { StateStore } from '../../machine/state-store';
import type { Clock } from '../clock';
import type { Hardware } from '../hardware';
import type { Outcome } from '../outcome';

/** A velocity or position block that lasts this long, in µs, gives warning 2. */
export const MOTION_TIMEOUT = 10_000_000;

export interface Parts {
  readonly store: StateStore;
  readonly hardware: Hardware;
  readonly clock: Clock;
}

/** Carries out the body of one kind of block. It reads its fields once, on entry. */
export interface Runner<Body> {
  begin(body: Body): Outcome;
  /** Once a tick, after `begin` gave `waiting`. */
  resume(body: Body): Outcome;
}
