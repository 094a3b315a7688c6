import { problemOfFile, type Diagnostic } from '../../language/diagnostics/diagnostic';
import { t } from '../../language/i18n';
import { groupBy } from '../../language/maps';
import type { Target } from '../../language/project/target';
import type { Workspace } from '../../language/project/workspace';
import type { TestCase } from '../../language/qtest/ast';
import { loadTestFile, type TestFile } from '../../language/qtest/test-file';
import { createMachine } from '../../simulator/create-machine';
import { EventLog } from '../../simulator/machine/event-log';
import { UserError } from '../../simulator/machine/user-error';
import type { Coverage } from '../../simulator/testing/coverage';
import { driveTest } from '../../simulator/testing/drive';
import { StepError, TestRun } from '../../simulator/testing/test-run';
import type { Failure } from '../../simulator/testing/verdict';
import { findingOf, withoutRepeats } from '../findings/findings';
import { eventRecordOf, placeOf } from '../events';
import { Exit, worstOf } from '../exit';
import { LongWork } from '../io/long-work';
import { exitFor, obstaclesOf } from '../findings/obstacles';
import type { FailureRecord, ResultRecord } from './records';
import type { Report } from './report';
import type { SelectedFile } from './selection';

type Outcome = Pick<ResultRecord, 'status' | 'simulatedMs' | 'failure' | 'events'>;

/** Runs each test on a new machine. An error within one test stops that test alone. */
export class Runner {
  exit: Exit = Exit.fine;
  readonly results: ResultRecord[] = [];
  private readonly work = new LongWork();
  private readonly obstacles = new Map<Target, Diagnostic[]>();
  private total = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly report: Report,
    private readonly coverage?: Coverage,
  ) {}

  async run(selection: readonly SelectedFile[]): Promise<void> {
    this.total = selection.reduce((sum, { tests }) => sum + tests.length, 0);
    for (const selected of selection) if (!this.work.interrupted) await this.runFile(selected);
    if (this.work.interrupted) this.exit = Exit.interrupted;
  }

  private async runFile({ file, tests }: SelectedFile): Promise<void> {
    const testFile = loadTestFile(this.workspace, file);
    const { target, syntax } = testFile;
    const ofTarget = target ? this.obstaclesOf(target) : [];
    // A declaration that did not parse would show again in each test that uses its name.
    const errors = (ofTarget.length > 0 ? syntax : testFile).diagnostics.filter(({ severity }) => severity === 'error');
    const byTest = groupByTest(errors, syntax.tests);
    const general = byTest.get(undefined) ?? [];
    this.reportProblems([...general, ...tests.flatMap((test) => byTest.get(test) ?? [])], Exit.refused);
    if (tests.length === 0 && general.length > 0) this.finish(file, 0, t('(the file)'), notRun(general[0]), 0);
    for (const test of tests) {
      const start = performance.now();
      this.report.record({ type: 'start', name: test.name, ...placeOf({ file, line: test.span.line }) });
      const obstacle = general.at(0) ?? ofTarget.at(0) ?? byTest.get(test)?.at(0);
      const outcome = obstacle ? notRun(obstacle) : target && (await this.runTest(testFile, target, test));
      if (!outcome) return;
      this.finish(file, test.span.line, test.name, outcome, performance.now() - start);
    }
  }

  /** Undefined if it was interrupted. */
  private async runTest({ file, syntax }: TestFile, target: Target, test: TestCase): Promise<Outcome | undefined> {
    let run: TestRun;
    try {
      run = new TestRun(createMachine(target), syntax, test);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const problem = problemOf(file, error);
      this.reportProblems([problem], Exit.refused);
      // What is wrong with the machine is wrong for every test of it.
      if (!(error instanceof StepError)) this.obstacles.get(target)?.push(problem);
      return notRun(problem);
    }
    const events = new EventLog();
    const status = (): string =>
      t(
        'Test {0} of {1}, at {2} s: {3}',
        this.results.length + 1,
        this.total,
        Math.floor(run.machine.time / 1000),
        test.name,
      );
    const verdict = await this.work.complete(driveTest(run, events, this.coverage), status);
    if (!verdict) return undefined;
    if (verdict.failure) this.exit = worstOf(this.exit, Exit.failed);
    return {
      status: verdict.failure ? 'failed' : 'passed',
      simulatedMs: verdict.time,
      failure: verdict.failure && failureRecordOf(verdict.failure, syntax.lines),
      events: events.entries().map(eventRecordOf),
    };
  }

  private obstaclesOf(target: Target): Diagnostic[] {
    let obstacles = this.obstacles.get(target);
    if (!obstacles) {
      this.obstacles.set(target, (obstacles = withoutRepeats(obstaclesOf(target))));
      this.reportProblems(obstacles, exitFor(obstacles));
    }
    return obstacles;
  }

  private reportProblems(problems: readonly Diagnostic[], exit: Exit): void {
    for (const problem of problems) this.report.problem(problem);
    if (problems.length > 0) this.exit = worstOf(this.exit, exit);
  }

  private finish(file: string, line: number, name: string, outcome: Outcome, duration: number): void {
    const result: ResultRecord = {
      type: 'result',
      name,
      ...placeOf({ file, line }),
      durationMs: Math.round(duration),
      ...outcome,
    };
    this.results.push(result);
    this.report.record(result);
  }
}

/** Those that concern the whole file are under `undefined`. */
function groupByTest(
  errors: readonly Diagnostic[],
  tests: readonly TestCase[],
): Map<TestCase | undefined, Diagnostic[]> {
  const testAtLine = new Map<number, TestCase>();
  for (const test of tests) for (let line = test.span.line; line <= test.endLine; line++) testAtLine.set(line, test);
  return groupBy(errors, ({ code, span }) => (code === 'bad-project' ? undefined : testAtLine.get(span.line)));
}

function problemOf(file: string, error: UserError): Diagnostic {
  if (!(error instanceof StepError)) return problemOfFile(file, 'bad-project', error.message);
  return problemOfFile(file, 'syntax', error.message, error.step);
}

function notRun(obstacle: Diagnostic): Outcome {
  const { file, line, message } = findingOf(obstacle);
  return { status: 'error', simulatedMs: 0, failure: { file, line, message, values: [] }, events: [] };
}

function failureRecordOf({ source, message, values, cause }: Failure, lines: readonly string[]): FailureRecord {
  return { ...placeOf(source), message, step: lines[source.line].trim(), values, cause: cause && placeOf(cause) };
}
