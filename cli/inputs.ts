// What the paths on a command line stand for.
import { ExplainedError } from '../language/explained-error';
import { absolutePath, disk } from '../language/host/disk';
import { t } from '../language/i18n';
import { discover, type Discovery } from '../language/project/discovery';
import { isQviewProject } from '../language/project/file-kinds';
import { fileName, folderOf } from '../language/project/paths';
import { Workspace } from '../language/project/workspace';
import { Exit, Refusal } from './exit';
import { complain, shownPath } from './io/terminal';

/** A bad path is reported and the others are still served, with exit 2 at the end. */
export class Inputs {
  readonly workspace = new Workspace(disk);
  exit: Exit = Exit.fine;

  forEach(paths: readonly string[], visit: (path: string, isFolder: boolean) => void): void {
    for (const path of new Set(
      (paths.length > 0 ? paths : ['.']).map(absolutePath).flatMap((path) => this.expand(path)),
    )) {
      this.attempt(() => visit(path, disk.kindOf(path) === 'folder'));
    }
  }

  attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof ExplainedError)) throw error;
      complain(error.message);
      this.exit = Exit.refused;
    }
  }

  /** Reports what it skips. Throws if the folder cannot be read or holds nothing of ours. */
  search(folder: string): Discovery {
    disk.list(folder);
    const found = discover(this.workspace, folder);
    for (const { message } of found.skipped) complain(`${message} ${t('It is skipped.')}`);
    if (found.targets.length + found.tests.length + found.problems.length > 0) return found;
    // The workspace has the words for a Qview project and for a unit that is not text.
    const binary = this.workspace.sources.filesIn(folder).find(isQviewProject);
    if (binary) this.workspace.targetOf(binary);
    throw new Refusal(t('There is no QCL unit, block program or test in {0} or below it.', shownPath(folder)));
  }

  /** Windows' shells leave `*.MOD` to the program. */
  private expand(path: string): string[] {
    if (!fileName(path).includes('*') || disk.kindOf(path)) return [path];
    const pieces = fileName(path)
      .split(/\*+/)
      .map((piece) => piece.replace(/[^\w]/g, '\\$&'));
    const pattern = new RegExp(`^(?!\\.)${pieces.join('.*')}$`, 'i');
    const matches = this.workspace.sources.filesIn(folderOf(path)).filter((file) => pattern.test(fileName(file)));
    return matches.length > 0 ? matches.sort() : [path];
  }
}
