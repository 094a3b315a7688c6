// Which tests a command line asks for.
import { disk } from '../../language/host/disk';
import { t } from '../../language/i18n';
import { discover } from '../../language/project/discovery';
import { isTestFile } from '../../language/project/file-kinds';
import { folderOfTarget } from '../../language/project/target';
import type { Workspace } from '../../language/project/workspace';
import type { TestCase, TestSyntax } from '../../language/qtest/ast';
import { parseTests } from '../../language/qtest/parser';
import { loadTestFile } from '../../language/qtest/test-file';
import { Refusal } from '../exit';
import type { Inputs } from '../inputs';
import { shownPath } from '../io/terminal';

export interface SelectedFile {
  readonly file: string;
  readonly tests: readonly TestCase[];
}

const WITH_LINES = /^(.*\.qtest):(\d+(?:,\d+)*)$/is;

/** A file with errors and no test is kept, so that they are reported. */
export function selectTests(inputs: Inputs, paths: readonly string[], name: string | undefined): SelectedFile[] {
  const { workspace } = inputs;
  const chosen = new Map<TestSyntax, Set<TestCase>>();
  const choose = (file: string, lines?: number[]): void =>
    inputs.attempt(() => {
      const syntax = workspace.sources.derive(file, parseTests);
      const tests = lines?.map((line) => testAt(syntax, line)) ?? syntax.tests;
      chosen.set(syntax, new Set([...(chosen.get(syntax) ?? []), ...tests]));
    });
  inputs.forEach(paths, (path, isFolder) => {
    const picked = disk.kindOf(path) ? undefined : WITH_LINES.exec(path);
    if (picked) return choose(picked[1], picked[2].split(',').map(Number));
    const files = isFolder ? inputs.search(path).tests : isTestFile(path) ? [path] : testsOfTarget(workspace, path);
    for (const file of files) choose(file);
  });
  const isNamed = (test: TestCase): boolean => test.name.toLowerCase().includes(name?.toLowerCase() ?? '');
  return [...chosen].flatMap(([syntax, picked]) => {
    const tests = syntax.tests.filter((test) => picked.has(test) && isNamed(test));
    return tests.length > 0 || (syntax.diagnostics.length > 0 && !name) ? [{ file: syntax.file, tests }] : [];
  });
}

function testAt({ file, tests }: TestSyntax, line: number): TestCase {
  const test = tests.find(({ span, endLine }) => span.line < line && line <= endLine + 1);
  if (test) return test;
  throw new Refusal(t('{0} has no test at line {1}.', shownPath(file), line));
}

/** Those in the target's folder or below it that run on it. */
function testsOfTarget(workspace: Workspace, path: string): string[] {
  const target = workspace.targetOf(path);
  const { tests } = discover(workspace, folderOfTarget(target));
  return tests.filter((file) => loadTestFile(workspace, file).target === target);
}
