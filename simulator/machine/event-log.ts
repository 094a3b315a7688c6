import type { MachineEvent } from './events';

export interface LoggedEvent {
  /** Its first occurrence. */
  readonly event: MachineEvent;
  count: number;
  lastTime: number;
}

const CAPACITY = 1000;

/** A loop can raise the same event on every tick, so repeats are counted rather than kept, and the oldest entries go. */
export class EventLog {
  private readonly byIdentity = new Map<string, LoggedEvent>();

  /** Whether the event is new. */
  add(event: MachineEvent): boolean {
    const { code, source, message, time } = event;
    // Figures are left out: a value that is out of range may be another on each tick.
    const identity = `${code} ${source?.file} ${source?.line} ${source ? message.replace(/(?<!\w)-?[\d.]+/g, '') : message}`;
    const known = this.byIdentity.get(identity);
    if (known) {
      known.count++;
      known.lastTime = time;
      return false;
    }
    this.byIdentity.set(identity, { event, count: 1, lastTime: time });
    if (this.byIdentity.size > CAPACITY) this.byIdentity.delete(this.byIdentity.keys().next().value ?? '');
    return true;
  }

  /** Oldest first. */
  entries(): LoggedEvent[] {
    return [...this.byIdentity.values()];
  }
}
