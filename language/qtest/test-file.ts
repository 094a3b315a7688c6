import { Findings } from '../diagnostics/diagnostic';
import { applyLevels } from '../diagnostics/levels';
import { ExplainedError } from '../explained-error';
import { t } from '../i18n';
import type { Target } from '../project/target';
import type { Workspace } from '../project/workspace';
import { TOP_OF_FILE } from '../text/span';
import type { TestSyntax } from './ast';
import { bindTests, type TestBindings } from './bind';
import { parseTests } from './parser';
import { targetOfTests } from './find-target';

/** A `.qtest` with its names resolved. `diagnostics` is every finding, as the user is to see them. */
export interface TestFile extends TestBindings {
  readonly file: string;
  readonly syntax: TestSyntax;
  /** Absent if it cannot be found, which a `bad-project` finding then says. */
  readonly target?: Target;
}

const loaded = new WeakMap<TestSyntax, TestFile>();

/** Takes the file as tests whatever its name. The object stays the same while the file and its target do. Throws UnreadableError. */
export function loadTestFile(workspace: Workspace, file: string): TestFile {
  const syntax = workspace.sources.derive(file, parseTests);
  const findings = new Findings(file);
  let target: Target | undefined;
  try {
    target = targetOfTests(workspace, syntax);
  } catch (error) {
    if (!(error instanceof ExplainedError)) throw error;
    findings.report('bad-project', syntax.target?.span ?? TOP_OF_FILE, error.message);
  }
  const known = loaded.get(syntax);
  if (target && known?.target === target) return known;
  const bindings = bindTests(syntax, target);
  // With no configuration every name would be at fault, for one cause.
  const lacksNames = target?.kind === 'qcl' && !target.config;
  const ofNames = bindings.diagnostics.filter(({ code }) => !lacksNames || code !== 'undeclared');
  if (ofNames.length < bindings.diagnostics.length)
    findings.report(
      'bad-project',
      syntax.target?.span ?? TOP_OF_FILE,
      t('The names in these tests are unknown until their project has one .CNF that can be read.'),
    );
  const all = [...findings.all, ...syntax.diagnostics, ...ofNames];
  // A line with an error cannot run, and a test that skipped it would pass for the wrong reason: no setting hides one.
  const errors = all.filter(({ severity }) => severity === 'error');
  const others = applyLevels(
    all.filter(({ severity }) => severity !== 'error'),
    syntax.lines,
    target?.settings.rules,
  );
  const testFile = { file, syntax, target, ...bindings, diagnostics: applyLevels([...errors, ...others], []) };
  loaded.set(syntax, testFile);
  return testFile;
}
