import { t } from '../../../../language/i18n';
import { showDuration } from '../../../../language/qtest/duration';
import { textAt } from '../../../../language/text/span';
import { isBefore, type Position } from '../../../history/checkpoints';
import type { SourceLine } from '../../../machine/events';
import type { TaskView } from '../../../machine/views';
import type { TestRun } from '../../../testing/test-run';
import type { Failure } from '../../../testing/verdict';
import type { Intervention } from '../interventions';

export interface TakenStep {
  readonly statement: number;
  /** Where the run stood just before it. */
  readonly position: Position;
}

/** A test as one more thread of the machine. Its steps are inputs, which the history repeats like any others. */
export class DebuggedTest {
  readonly name: string;
  readonly task: number;
  /** Its steps and its ENDTEST. They are numbered on from the machine's statements. */
  readonly statements: readonly SourceLine[];
  private readonly firstStatement: number;
  private readonly taken: TakenStep[] = [];

  constructor(readonly run: TestRun) {
    const { machine, syntax, test } = run;
    this.name = `TEST ${test.name}`;
    this.task = machine.tasks().length;
    this.statements = [...test.steps.map(({ line }) => line), test.endLine].map((line) => ({
      file: syntax.file,
      line,
    }));
    this.firstStatement = machine.statements.length;
  }

  /** The one that comes next. */
  get statement(): number {
    return this.firstStatement + this.run.stepsTaken;
  }

  /** Whether a line of its file stands before it, and so belongs to another test or to none. */
  startsAfter(line: number): boolean {
    return line < this.run.test.span.line;
  }

  /** The next step, to be given at `position`. */
  step(position: Position): Intervention {
    const { run } = this;
    this.taken[run.stepsTaken] = { statement: this.statement, position };
    return { statement: this.name, apply: () => run.step() };
  }

  /** The latest first. */
  stepsBefore(present: Position): TakenStep[] {
    return this.taken
      .slice(0, this.run.stepsTaken)
      .filter(({ position }) => isBefore(position, present))
      .reverse();
  }

  view(): Pick<TaskView, 'frames' | 'detail'> {
    const { waiting, syntax, line, machine } = this.run;
    const frames = [{ name: this.name, file: syntax.file, line }];
    if (!waiting) return { frames };
    const left = showDuration(waiting.until - machine.time);
    const detail =
      waiting.step.kind === 'wait'
        ? t('waits for {0}, {1} more at most', textAt(syntax.lines, waiting.step.condition), left)
        : t('runs for {0} more', left);
    return { frames, detail };
  }
}

/** With the value of each name in the step. */
export function describeFailure({ message, values }: Failure): string {
  return [message, ...values.map(({ name, value }) => `${name} = ${value}`)].join('\n');
}
