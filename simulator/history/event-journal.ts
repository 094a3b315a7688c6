import { EventLog, type LoggedEvent } from '../machine/event-log';
import type { MachineEvent } from '../machine/events';
import type { Passenger } from './checkpoints';

/** The list of events, which goes back in time with the machine. */
export class EventJournal implements Passenger {
  /** Changes whenever the list does. */
  version = 0;
  private log = new EventLog();
  /** Checkpoints share it for as long as nothing happens. */
  private copy?: readonly LoggedEvent[];

  /** Whether the event is new. */
  add(event: MachineEvent): boolean {
    this.version++;
    this.copy = undefined;
    return this.log.add(event);
  }

  entries(): readonly LoggedEvent[] {
    return (this.copy ??= this.log.entries().map((entry) => ({ ...entry })));
  }

  remember(): () => void {
    const entries = this.entries();
    return () => {
      if (this.copy === entries) return;
      this.log = new EventLog();
      for (const { event } of entries) this.log.add(event);
      this.log.entries().forEach((entry, index) => Object.assign(entry, entries[index]));
      this.copy = entries;
      this.version++;
    };
  }
}
