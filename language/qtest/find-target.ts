import { t } from '../i18n';
import { ancestorsOf, folderOf, joinPath } from '../project/paths';
import { TargetError, type Target } from '../project/target';
import type { Workspace } from '../project/workspace';
import type { TestSyntax } from './ast';

/** What a file's tests run on. Throws TargetError and UnreadableError. */
export function targetOfTests(workspace: Workspace, { file, target }: TestSyntax): Target {
  const folder = folderOf(file);
  const { sources } = workspace;
  if (target)
    return workspace.targetOf(
      sources.find(folder, target.path) ?? sources.folderAsOnDisk(joinPath(folder, target.path)),
    );
  for (const ancestor of ancestorsOf(file)) {
    const project = workspace.projectIn(ancestor);
    if (project) return project;
    if (ancestor === folder && workspace.blockProgramsIn(folder).length > 0) return workspace.targetOf(folder);
  }
  throw new TargetError(
    t('There is no project at or above the folder of this file. Name what it tests in a first line: TARGET path.'),
  );
}
