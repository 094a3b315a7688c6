import { t } from '../../language/i18n';
import { DEFAULT_WAIT_MS, isStimulus, type Step, type TestCase, type TestSyntax } from '../../language/qtest/ast';
import { showDuration } from '../../language/qtest/duration';
import { textAt } from '../../language/text/span';
import { compileExpression } from '../expressions';
import type { EventCode, MachineEvent } from '../machine/events';
import type { Machine } from '../machine/machine';
import { UserError } from '../machine/user-error';
import { compileStimulus } from './stimulus';
import { valuesIn } from './values';
import type { Failure, Verdict } from './verdict';

/** A step that the machine cannot carry out, found before the test starts. */
export class StepError extends UserError {
  constructor(
    readonly step: Step,
    message: string,
  ) {
    super(message);
  }
}

interface CompiledStep {
  readonly step: Step;
  /** Carries out a stimulus, or reads a condition. */
  readonly evaluate: () => unknown;
}

/** Replaced and never changed, so that a debugger can keep it and go back. */
interface State {
  readonly stepsTaken: number;
  /** The RUN or WAIT in progress, and the tick at which it ends or gives up. */
  readonly waiting?: CompiledStep;
  readonly until: number;
  readonly invariants: readonly CompiledStep[];
  readonly verdict?: Verdict;
}

const FAILING_EVENTS: readonly EventCode[] = ['cpu-error', 'watchdog', 'block-fatal'];

/**
 * One test on one new machine. It never runs the machine itself: while `due`, the driver calls `step`; otherwise it runs
 * the machine, whose observer must call `afterTick` and `onEvent`, until there is a `verdict`.
 */
export class TestRun {
  private readonly steps: readonly CompiledStep[];
  private state: State = { stepsTaken: 0, until: 0, invariants: [] };

  /** Throws StepError. */
  constructor(
    readonly machine: Machine,
    readonly syntax: TestSyntax,
    readonly test: TestCase,
  ) {
    this.steps = test.steps.map((step) => this.compile(step));
  }

  get verdict(): Verdict | undefined {
    return this.state.verdict;
  }

  /** Also the index in `test.steps` of the next one. ENDTEST counts as a last step. */
  get stepsTaken(): number {
    return this.state.stepsTaken;
  }

  /** Whether the test acts next, rather than the machine. */
  get due(): boolean {
    return !this.state.verdict && !this.state.waiting;
  }

  /** The RUN or WAIT in progress, and the simulated time at which it is over at the latest. */
  get waiting(): { readonly step: Step; readonly until: number } | undefined {
    const { waiting, until } = this.state;
    return waiting && { step: waiting.step, until };
  }

  /** The line of the step that failed, is in progress or comes next. */
  get line(): number {
    const { verdict, waiting, stepsTaken } = this.state;
    return verdict?.failure?.source.line ?? (waiting ?? this.steps.at(stepsTaken))?.step.line ?? this.test.endLine;
  }

  step(): void {
    const next = this.steps.at(this.state.stepsTaken);
    this.change({ stepsTaken: this.state.stepsTaken + 1 });
    if (!next) return this.change({ verdict: { name: this.test.name, time: this.machine.time } });
    const { step } = next;
    if (step.kind === 'always') this.change({ invariants: [...this.state.invariants, next] });
    else if (step.kind === 'run') this.wait(next, step.duration.ms);
    else if (this.holds(next) || isStimulus(step)) return;
    else if (step.kind === 'wait') this.wait(next, step.within?.ms ?? DEFAULT_WAIT_MS);
    else this.fail('expect', step, t('{0} is false at {1}.', this.conditionOf(step), this.now()));
  }

  /** Whether the machine must stop, because the test is due or over. */
  afterTick(): boolean {
    const { invariants, waiting, until } = this.state;
    for (const invariant of invariants) {
      if (!this.holds(invariant))
        this.fail(
          'always',
          invariant.step,
          t('{0} must always hold, and is false at {1}.', this.conditionOf(invariant.step), this.now()),
        );
    }
    if (!waiting || this.state.verdict) return true;
    if (waiting.step.kind === 'wait' && this.holds(waiting)) this.change({ waiting: undefined });
    else if (this.machine.time >= until) this.timeIsUp(waiting.step);
    return !this.state.waiting;
  }

  /** Whether the event has failed the test. */
  onEvent({ code, message, source }: MachineEvent): boolean {
    const step = this.test.steps.at(Math.max(0, this.state.stepsTaken - 1));
    if (!step || !FAILING_EVENTS.includes(code)) return false;
    this.fail('event', step, t('{0} at {1}: {2}', code, this.now(), message), source);
    return true;
  }

  /** Gives what puts the test back as it is now. The machine has snapshots of its own. */
  remember(): () => void {
    const { state } = this;
    return () => {
      this.state = state;
    };
  }

  private compile(step: Step): CompiledStep {
    const { machine, syntax } = this;
    try {
      if (isStimulus(step)) return { step, evaluate: compileStimulus(machine, step, syntax.lines) };
      if (step.kind === 'run') return { step, evaluate: () => undefined };
      return { step, evaluate: compileExpression(machine.names, this.conditionOf(step)).read };
    } catch (error) {
      throw error instanceof UserError ? new StepError(step, error.message) : error;
    }
  }

  /** An index out of bounds or a division by zero in the step fails the test. */
  private holds({ step, evaluate }: CompiledStep): boolean {
    try {
      return Boolean(evaluate());
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.fail('step', step, t('This step cannot be carried out at {0}: {1}', this.now(), error.message));
      return false;
    }
  }

  private wait(compiled: CompiledStep, ms: number): void {
    if (this.state.verdict) return;
    if (ms > 0) this.change({ waiting: compiled, until: this.machine.time + ms });
    else this.timeIsUp(compiled.step);
  }

  private timeIsUp(step: Step): void {
    if (step.kind !== 'wait') return this.change({ waiting: undefined });
    const limit = showDuration(step.within?.ms ?? DEFAULT_WAIT_MS);
    this.fail(
      'wait',
      step,
      t('{0} did not come true within {1}: it is still false at {2}.', this.conditionOf(step), limit, this.now()),
    );
  }

  /** The first failure stands. */
  private fail(kind: Failure['kind'], step: Step, message: string, cause?: Failure['cause']): void {
    if (this.state.verdict) return;
    const { machine, syntax, test } = this;
    const values = 'condition' in step ? valuesIn(machine.names, step.condition, syntax.lines) : [];
    const failure = { kind, source: { file: syntax.file, line: step.line }, message, values, cause };
    this.change({ waiting: undefined, verdict: { name: test.name, time: machine.time, failure } });
  }

  private conditionOf(step: Step): string {
    return textAt(this.syntax.lines, 'condition' in step ? step.condition : step);
  }

  /** In the unit of TIME and of a trace. */
  private now(): string {
    return `${this.machine.time} ms`;
  }

  private change(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
  }
}
