import { describe, expect, it } from 'vitest';
import { discover } from '../../../language/project/discovery';
import type { Project } from '../../../language/qcl/semantics/model';
import { type Files, FOLDER, workspaceOf } from '../../support/project';

const CONFIG = 'GLOBAL\n n L\n';
const TASK = 'n = n + 1\nWAIT n\n';

describe('a workspace', () => {
  const open = () => {
    const files: Files = { 'M.CNF': CONFIG, 'A.MOD': TASK, 'B.MOD': TASK };
    const workspace = workspaceOf(files);
    return { files, sources: workspace.sources, project: () => workspace.targetOf(FOLDER) as Project };
  };

  it('prefers unsaved text, until the file is closed', () => {
    const { sources, project } = open();
    sources.open(`${FOLDER}/M.CNF`, 'GLOBAL\n m L');
    expect(project().tasks[1].diagnostics[0].code).toBe('undeclared');
    sources.close(`${FOLDER}/M.CNF`);
    expect(project().tasks[1].diagnostics).toEqual([]);
  });

  it('resolves again only the unit that changed', () => {
    const { files, sources, project } = open();
    const before = project().tasks;
    files['A.MOD'] = 'n = 2';
    sources.invalidate(`${FOLDER}/A.MOD`);
    expect(project().tasks.map((unit, place) => unit === before[place])).toEqual([false, true]);
  });

  it('finds sibling projects, lone units and tests below a folder', () => {
    const files = { 'a/M.CNF': CONFIG, 'a/T.MOD': TASK, 'a/tests/x.qtest': '', 'b/M.CNF': CONFIG, 'c/T.MOD': TASK };
    const { targets, tests } = discover(workspaceOf(files), FOLDER);
    expect([...targets, ...tests].map((path) => path.slice(FOLDER.length + 1))).toEqual([
      'a',
      'b',
      'c/T.MOD',
      'a/tests/x.qtest',
    ]);
  });
});
