import { t } from '../../../language/i18n';
import { UserError } from '../../machine/user-error';
import type { Speed } from '../protocol';

/** A machine that is further behind the wall clock than this does not race to catch up. */
const MOST_LAG_MS = 250;

export function checkedSpeed(speed: unknown): Speed {
  if (speed === 'unlimited' || (typeof speed === 'number' && speed >= 0.1)) return speed;
  throw new UserError(t('The speed must be a number from 0.1 up, or "unlimited", not {0}.', JSON.stringify(speed)));
}

/** Ties simulated time to the wall clock. */
export class Pacer {
  private wallStart = 0;
  private timeStart = 0;

  constructor(
    public speed: Speed,
    private readonly clock: () => number = () => performance.now(),
  ) {}

  startAt(time: number): void {
    this.wallStart = this.clock();
    this.timeStart = time;
  }

  /** The last tick that may run now, for a machine that is at `time`. */
  allowed(time: number): number {
    if (this.speed === 'unlimited') return Infinity;
    const due = this.timeStart + (this.clock() - this.wallStart) * this.speed;
    const latest = time + MOST_LAG_MS * this.speed;
    if (due > latest) this.startAt(latest);
    return Math.floor(Math.min(due, latest)) + 1;
  }
}
