import { catching } from '../catching';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { t } from '../i18n';
import { isTestFile, roleOf } from './file-kinds';
import { UnreadableError } from './file-system';
import { extensionOf, joinPath } from './paths';
import { likenessOfFile } from './recognize';
import type { Workspace } from './workspace';

/** What lies in a folder and below it. Each path in `targets` is one for `Workspace.targetOf`. */
export interface Discovery {
  /** Project folders, block programs, and units in folders that have no project. */
  readonly targets: string[];
  readonly tests: string[];
  /** Faults in a qmove.json that is no project's. */
  readonly problems: Diagnostic[];
  /** Link loops, and what could not be read. */
  readonly skipped: UnreadableError[];
}

export function discover(workspace: Workspace, root: string): Discovery {
  const found: Discovery = { targets: [], tests: [], problems: [], skipped: [] };
  const { fileSystem } = workspace.sources;
  const visited = new Set<string>();
  const inProjects = new Set<string>();

  const attempt = (step: () => undefined): void => {
    const failure = catching(UnreadableError, step);
    if (failure) found.skipped.push(failure);
  };

  const visitFile = (path: string, hasProject: boolean): undefined => {
    if (isTestFile(path)) found.tests.push(path);
    else if (workspace.isBlockProgram(path)) found.targets.push(path);
    else if (roleOf(path) && !hasProject && !inProjects.has(path)) {
      workspace.sources.read(path);
      if (likenessOfFile(workspace.sources, path) === 'qcl') found.targets.push(path);
    }
  };

  const visitFolder = (folder: string, above: readonly string[]): undefined => {
    const real = fileSystem.realPath(folder);
    if (above.some((ancestor) => ancestor === real || ancestor.startsWith(`${real}/`))) {
      throw new UnreadableError(folder, t('{0} is a link that leads back to a folder above it.', folder));
    }
    if (visited.has(real)) return;
    visited.add(real);
    const entries = fileSystem.list(folder).filter(({ name }) => !name.startsWith('.') && name !== 'node_modules');
    entries.sort((a, b) => (a.name < b.name ? -1 : 1));
    const project = workspace.projectIn(folder);
    if (project) found.targets.push(folder);
    else found.problems.push(...workspace.projectFileIn(folder).problems);
    for (const unit of project?.tasks ?? []) inProjects.add(unit.file);
    for (const { name, kind } of entries) {
      const path = joinPath(folder, name);
      if (kind === 'folder') attempt(() => visitFolder(path, [...above, real]));
      else attempt(() => visitFile(path, project !== undefined));
      const isBrokenLink = kind === 'other' && extensionOf(path) === '' && fileSystem.kindOf(path) === undefined;
      if (isBrokenLink)
        found.skipped.push(new UnreadableError(path, t('{0} is a link that leads nowhere, or to itself.', path)));
    }
  };

  attempt(() => visitFolder(root, []));
  return found;
}
