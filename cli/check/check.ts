import { checkTarget } from '../../language/check';
import type { Severity } from '../../language/diagnostics/codes';
import { problemOfFile, type Diagnostic } from '../../language/diagnostics/diagnostic';
import { t } from '../../language/i18n';
import { isTestFile, roleOf } from '../../language/project/file-kinds';
import { UnreadableError } from '../../language/project/file-system';
import { Sources } from '../../language/project/sources';
import type { Target } from '../../language/project/target';
import { loadTestFile } from '../../language/qtest/test-file';
import { Exit, worstOf } from '../exit';
import { Inputs } from '../inputs';
import { note, print } from '../io/terminal';
import { findingOf, sourceLine, withoutRepeats } from '../findings/findings';
import { sarifOf } from './sarif';
import { describeDiagnostic } from '../findings/text';

export interface CheckOptions {
  readonly format: 'text' | 'json' | 'sarif';
  readonly strict?: boolean;
}

export function check(paths: readonly string[], { format, strict }: CheckOptions): Exit {
  const inputs = new Inputs();
  const { sources } = inputs.workspace;
  const diagnostics = diagnosticsIn(inputs, paths);
  const count = (level: Severity): number => diagnostics.filter(({ severity }) => severity === level).length;
  if (format === 'json') print(JSON.stringify(diagnostics.map(findingOf), undefined, 2));
  else if (format === 'sarif') print(JSON.stringify(sarifOf(diagnostics), undefined, 2));
  else {
    const shown = diagnostics.filter(({ severity }) => severity !== 'hint');
    for (const diagnostic of shown) print(...describeDiagnostic(sources, diagnostic));
    if (shown.length > 0)
      note(t('Errors: {0}. Warnings: {1}. Information: {2}.', count('error'), count('warning'), count('information')));
    else if (inputs.exit === Exit.fine && process.stderr.isTTY) note(t('No problems found.'));
  }
  if (diagnostics.some((diagnostic) => preventsLoading(sources, diagnostic))) return Exit.refused;
  return worstOf(inputs.exit, count('error') > 0 || (strict && count('warning') > 0) ? Exit.failed : Exit.fine);
}

function diagnosticsIn(inputs: Inputs, paths: readonly string[]): Diagnostic[] {
  const { workspace } = inputs;
  const checked = new Set<Target>();
  const found: (readonly Diagnostic[])[] = [];
  const visit = (path: string): void => {
    if (isTestFile(path)) return void found.push(loadTestFile(workspace, path).diagnostics);
    const target = workspace.targetOf(path);
    if (!checked.has(target)) found.push(checkTarget(target));
    checked.add(target);
  };
  // The rest of the folder is still checked, but a source file that went unchecked must not pass for a clean one.
  const visitFound = (path: string): void => {
    try {
      visit(path);
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      found.push([problemOfFile(path, 'bad-project', error.message)]);
    }
  };
  inputs.forEach(paths, (path, isFolder) => {
    if (!isFolder) return visit(path);
    const { targets, tests, problems } = inputs.search(path);
    found.push(problems);
    for (const each of [...targets, ...tests]) inputs.attempt(() => visitFound(each));
  });
  return withoutRepeats(found.flat());
}

/** Whether it says that a project cannot be put together, rather than that one of its files is wrong or unreadable. */
function preventsLoading(sources: Sources, { code, file }: Diagnostic): boolean {
  if (code !== 'bad-project' || isTestFile(file)) return false;
  return roleOf(file) === 'config' || sourceLine(sources, file, 0) !== undefined;
}
