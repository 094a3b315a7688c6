import { disk } from '../../../language/host/disk';
import { t } from '../../../language/i18n';
import { append, kept } from '../../../language/maps';
import { isTestFile } from '../../../language/project/file-kinds';
import { fileName, samePath } from '../../../language/project/paths';
import { folderOfTarget, type Target } from '../../../language/project/target';
import { Workspace } from '../../../language/project/workspace';
import type { TestCase, TestSyntax } from '../../../language/qtest/ast';
import { loadTestFile } from '../../../language/qtest/test-file';
import { createMachine } from '../../create-machine';
import type { SourceLine } from '../../machine/events';
import type { Machine } from '../../machine/machine';
import { UserError } from '../../machine/user-error';
import { StepError, TestRun } from '../../testing/test-run';
import { DebuggedTest } from './tests/debugged-test';

interface ChosenTest {
  readonly syntax: TestSyntax;
  readonly test: TestCase;
}

/** What one launch runs: a new machine, the test that drives it if there is one, and where their statements stand. */
export class Program {
  readonly machine: Machine;
  readonly test?: DebuggedTest;
  /** The machine's, then the test's. */
  readonly statements: readonly SourceLine[];
  /** By task. A test comes last. */
  readonly threadNames: readonly string[];
  private readonly files = new Map<string, Map<number, number[]>>();

  constructor(
    private readonly target: Target,
    chosen?: ChosenTest,
  ) {
    const machine = (this.machine = createMachine(target));
    const test = (this.test = chosen && new DebuggedTest(testRun(machine, chosen)));
    this.statements = [...machine.statements, ...(test?.statements ?? [])];
    this.threadNames = [...machine.tasks().map(({ name }) => name), ...(test ? [test.name] : [])];
    if (this.threadNames.length === 0) throw new UserError(t('{0} has no task unit (.MOD) to run.', this.path));
    this.statements.forEach(({ file, line }, statement) =>
      append(
        kept(this.files, file, () => new Map()),
        line,
        statement,
      ),
    );
  }

  /** The project's folder, or the block program. */
  get path(): string {
    return this.target.kind === 'qcl' ? this.target.folder : this.target.file;
  }

  get folder(): string {
    return folderOfTarget(this.target);
  }

  get name(): string {
    return fileName(this.path);
  }

  /** The statements of each line that has any, in the order of the lines. */
  linesOf(file: string): ReadonlyMap<number, readonly number[]> | undefined {
    const key = fileKey(file);
    const lines = this.files.get(file) ?? [...this.files].find(([known]) => fileKey(known) === key)?.[1];
    return lines && new Map([...lines].sort(([a], [b]) => a - b));
  }

  /** The task whose own names a file uses. */
  taskOf(file: string): number | undefined {
    const task = this.target.kind === 'qcl' ? this.target.tasks.findIndex((unit) => unit.file === file) : -1;
    return task < 0 ? undefined : task;
  }

  /** The file that holds a task's statements. */
  fileOf(task: number): string | undefined {
    return this.target.kind === 'qcl' ? this.target.tasks.at(task)?.file : this.target.file;
  }

  newMachine(): Machine {
    return createMachine(this.target);
  }
}

/** Reads the files afresh. `test` chooses one of a test file. Throws ExplainedError. */
export function loadProgram(path: string, test?: string | number): Program {
  const workspace = new Workspace(disk);
  if (!isTestFile(path)) return new Program(workspace.targetOf(path));
  const { syntax, target, diagnostics } = loadTestFile(workspace, path);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error || !target) throw refusal(path, error?.span.line ?? 0, error?.message ?? '');
  return new Program(target, { syntax, test: chooseTest(syntax, test) });
}

/** The same for every name of one file: through links, and on Windows in any letter case. */
export function fileKey(file: string): string {
  const real = disk.kindOf(file) ? disk.realPath(file) : file;
  return samePath(real, real.toLowerCase()) ? real.toLowerCase() : real;
}

function refusal(file: string, line: number, message: string): UserError {
  return new UserError(t('The test cannot run. {0}', `${fileName(file)}:${line + 1}: ${message}`));
}

function chooseTest({ file, tests }: TestSyntax, which: string | number = 1): TestCase {
  if (tests.length === 0) throw new UserError(t('{0} has no test.', fileName(file)));
  const test = typeof which === 'number' ? tests[which - 1] : tests.find(({ name }) => name === which);
  if (!test) throw new UserError(t('{0} has no test {1}.', fileName(file), JSON.stringify(which)));
  return test;
}

function testRun(machine: Machine, { syntax, test }: ChosenTest): TestRun {
  try {
    return new TestRun(machine, syntax, test);
  } catch (error) {
    if (!(error instanceof StepError)) throw error;
    throw refusal(syntax.file, error.step.line, error.message);
  }
}
