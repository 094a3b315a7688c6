import { catching, ignoring } from '../../../../language/catching';
import { t } from '../../../../language/i18n';
import { showValue } from '../../../expressions';
import type { Machine } from '../../../machine/machine';
import { UserError } from '../../../machine/user-error';
import { type Cell, cellAt, nameOf } from '../values/cell';
import { type ConditionTexts, BreakpointCondition } from './condition';
import type { Stop } from '../stop';

export interface DataRequest extends ConditionTexts {
  readonly id: number;
  readonly place: string;
}

interface Watched extends Cell {
  readonly id: number;
  readonly condition: BreakpointCondition;
  last: number;
}

/** Stops when a value changes, whether a statement, a device or the plant changed it. */
export class DataBreakpoints {
  private watched: Watched[] = [];

  constructor(private readonly machine: Machine) {}

  get any(): boolean {
    return this.watched.length > 0;
  }

  /** Replaces them all, and gives the reason for each that cannot be set. */
  set(requests: readonly DataRequest[]): (string | undefined)[] {
    const before = this.watched;
    this.watched = [];
    return requests.map((request) => {
      const watched = before.find(({ id }) => id === request.id) ?? catching(UserError, () => this.watch(request));
      if (watched instanceof UserError) return watched.message;
      this.watched.push(watched);
      return undefined;
    });
  }

  /** Takes the present values as those to compare with. */
  settle(): void {
    for (const watched of this.watched) watched.last = watched.variable.read(watched.element);
  }

  /** To be called after each step. `task` took it. */
  check(task: number, inThePast: boolean): Stop | undefined {
    let stop: Stop | undefined;
    for (const watched of this.watched) {
      const { variable, last } = watched;
      const value = (watched.last = variable.read(watched.element));
      if (value === last || !this.passes(watched.condition, inThePast)) continue;
      const change = t(
        '{0} changed from {1} to {2}',
        nameOf(watched),
        showValue(variable, last),
        showValue(variable, value),
      );
      stop = {
        reason: 'data breakpoint',
        task,
        description: stop ? `${stop.description}; ${change}` : change,
        breakpoints: [...(stop?.breakpoints ?? []), watched.id],
      };
    }
    return stop;
  }

  rewind(moment: number): void {
    for (const { condition } of this.watched) condition.rewind(moment);
  }

  /** A condition that cannot be worked out stops the machine, so that it is noticed. */
  private passes(condition: BreakpointCondition, inThePast: boolean): boolean {
    const { moment } = this.machine;
    return ignoring(UserError, () => (inThePast ? condition.passed(moment) : condition.passes(moment))) ?? true;
  }

  private watch(request: DataRequest): Watched {
    const { names, groups } = this.machine;
    const cell = cellAt(names, request.place);
    const owner = groups.find(({ variables }) => variables.some(({ name }) => name === cell.variable.name));
    return {
      ...cell,
      id: request.id,
      condition: new BreakpointCondition(request, names, owner?.task),
      last: cell.variable.read(cell.element),
    };
  }
}
