import { t } from '../../language/i18n';
import { type FileSystem, UnreadableError } from '../../language/project/file-system';
import { fileName, isWithin, joinPath } from '../../language/project/paths';
import type { Uris } from './uris';

const MAY_BE_OURS = /\.(cnf|mod|qtest|blk|txt)$|\/qmove\.json$/i;

export function mayBeOurs(path: string): boolean {
  return MAY_BE_OURS.test(path) && !fileName(path).startsWith('.');
}

export interface IndexEvents {
  found(file: string): void;
  skipped(reason: string): void;
}

/** The files under some folders that may be ours. It reads one folder at a time, so a huge tree holds up no request. */
export class FileIndex {
  readonly files = new Set<string>();
  private readonly roots = new Set<string>();
  private readonly unread: string[] = [];
  /** From the real path of each folder that was read to the path by which it was reached. */
  private readonly visited = new Map<string, string>();

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly uris: Uris,
    private readonly events: IndexEvents,
  ) {}

  get isComplete(): boolean {
    return this.unread.length === 0;
  }

  addRoot(folder: string): void {
    this.roots.add(folder);
    this.unread.push(folder);
  }

  removeRoot(folder: string): void {
    this.roots.delete(folder);
    this.forget(folder);
    this.unread.push(...this.roots);
    if (this.covers(folder)) this.unread.push(folder);
  }

  /** Hidden folders and node_modules are left out, as on the command line. */
  covers(path: string): boolean {
    return [...this.roots].some(
      (root) => isWithin(root, path) && !/\/(\.|node_modules(\/|$))/.test(path.slice(root.length)),
    );
  }

  /** Something was created, changed or deleted there. */
  update(path: string): void {
    const kind = this.fileSystem.kindOf(path);
    if (kind !== 'file') this.forget(path);
    if (kind === undefined || !this.covers(path)) return;
    if (kind === 'folder') this.unread.push(path);
    else this.add(path);
  }

  readNext(): void {
    const folder = this.unread.pop();
    try {
      if (folder !== undefined && this.covers(folder)) this.read(folder);
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      this.events.skipped(error.message);
    }
  }

  complete(): this {
    while (!this.isComplete) this.readNext();
    return this;
  }

  private read(folder: string): void {
    const real = this.fileSystem.realPath(folder);
    const first = this.visited.get(real);
    const leadsUp =
      first === undefined
        ? [...this.roots].some((root) => root !== real && isWithin(real, root))
        : isWithin(first, folder);
    if (leadsUp && first !== folder && !this.roots.has(folder) && real !== folder)
      return this.events.skipped(t('{0} is a link that leads back to a folder above it.', folder));
    if (first !== undefined) return;
    this.visited.set(real, folder);
    for (const { name, kind } of this.fileSystem.list(folder)) {
      if (kind === 'folder') this.unread.push(this.uris.canonical(joinPath(folder, name)));
      else if (MAY_BE_OURS.test(`/${name}`)) this.add(this.uris.canonical(joinPath(folder, name)));
    }
  }

  private add(file: string): void {
    if (!mayBeOurs(file) || this.files.has(file)) return;
    this.files.add(file);
    this.events.found(file);
  }

  private forget(path: string): void {
    for (const file of this.files) if (isWithin(path, file)) this.files.delete(file);
    for (const [real, folder] of this.visited) if (isWithin(path, folder)) this.visited.delete(real);
  }
}
