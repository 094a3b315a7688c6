import type { Passenger } from '../../history/checkpoints';
import { History } from '../../history/history';
import { EventJournal } from '../../history/event-journal';
import type { MachineEvent } from '../../machine/events';
import { Scope } from '../../scope/scope';
import type { Machine, Observer } from '../../machine/machine';
import type { DebuggedTest } from './tests/debugged-test';
import type { Intervention } from './interventions';

export interface GivenIntervention extends Intervention {
  readonly time: number;
  /** The steps of tick `time` that had been taken, if it was given in the middle of it. Otherwise 0. */
  readonly intoTick: number;
}

export interface Listener extends Omit<Observer, 'onEvent'> {
  onEvent?(event: MachineEvent, isNew: boolean): boolean;
}

/** A machine with all that records it, and the test that drives it, if there is one. */
export class Simulation implements Passenger {
  readonly history: History<GivenIntervention>;
  readonly journal = new EventJournal();
  readonly scope = new Scope();
  /** Whoever is running the machine. */
  listener: Listener = {};
  private lastCompleteTick = 0;
  private momentOfThatTick = 0;

  constructor(
    readonly machine: Machine,
    readonly test?: DebuggedTest,
  ) {
    this.history = new History(machine, test ? [this, this.journal, test.run] : [this, this.journal]);
    machine.observer = {
      beforeStatement: (statement, task) => this.listener.beforeStatement?.(statement, task) ?? false,
      afterTick: () => {
        this.lastCompleteTick = machine.time;
        this.momentOfThatTick = machine.moment;
        this.scope.record(machine.time);
        const testActs = test?.run.afterTick() ?? false;
        return (this.listener.afterTick?.() ?? false) || testActs;
      },
      onEvent: (event) => {
        const isNew = this.journal.add(event);
        const testActs = test?.run.onEvent(event) ?? false;
        return (this.listener.onEvent?.(event, isNew) ?? false) || testActs;
      },
    };
  }

  get intoTick(): number {
    return this.machine.moment - this.momentOfThatTick;
  }

  give(intervention: Intervention): void {
    this.history.give({ ...intervention, time: this.machine.time, intoTick: this.intoTick });
  }

  /** The machine has gone back, and will stay. */
  arrive(): void {
    this.scope.rewind(this.lastCompleteTick);
    // A test makes its own future again, one statement at a time.
    if (this.test) this.history.forgetFuture();
  }

  remember(): () => void {
    const { lastCompleteTick, momentOfThatTick } = this;
    return () => void Object.assign(this, { lastCompleteTick, momentOfThatTick });
  }
}
