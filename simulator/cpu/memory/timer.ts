import { t } from '../../../language/i18n';
import type { TimerSymbol } from '../../../language/qcl/semantics/model';
import type { Variable } from '../../machine/variable';
import { identify } from './symbols';

export interface Clock {
  readonly time: number;
}

/** It keeps the time at which it runs out, so a tick costs it nothing. */
export class Timer {
  readonly variable: Variable;
  readonly remainVariable: Variable;

  constructor(
    symbol: TimerSymbol,
    private readonly deadlines: Float64Array,
    private readonly slot: number,
    private readonly clock: Clock,
  ) {
    const { name, label, description } = identify(symbol);
    this.variable = {
      name,
      label,
      description,
      type: 'F',
      dimensions: [],
      read: () => this.done(),
      write: (_, duration) => this.start(duration),
      hold: (_, done) => this.start(done ? 0 : 1),
      show: (done) => (done ? '1' : t('0 ({0} ms left)', this.remain())),
    };
    this.remainVariable = {
      name: `${name}:remain`,
      label: `${label}:remain`,
      type: 'L',
      dimensions: [],
      read: () => this.remain(),
      show: (left) => `${left} ms`,
    };
  }

  start(duration: number): void {
    this.deadlines[this.slot] = this.clock.time + (duration | 0);
  }

  done(): number {
    return this.clock.time >= this.deadlines[this.slot] ? 1 : 0;
  }

  remain(): number {
    return Math.max(0, this.deadlines[this.slot] - this.clock.time);
  }

  powerCycle(): void {
    this.deadlines[this.slot] = 0;
  }
}
