import { catching } from '../catching';
import { kept } from '../maps';
import { type FileSystem, type FolderEntry, UnreadableError } from './file-system';
import { fileName, folderOf, joinPath, samePath } from './paths';

/** The files as the user sees them: unsaved text where a file is open, and otherwise the disk, read once. */
export class Sources {
  /** Changes whenever any answer might. */
  version = 0;
  private readonly unsaved = new Map<string, string>();
  private readonly texts = new Map<string, string | UnreadableError>();
  private readonly listings = new Map<string, FolderEntry[] | UnreadableError>();
  private readonly derived = new Map<string, { text: string; values: Map<unknown, unknown> }>();

  constructor(readonly fileSystem: FileSystem) {}

  open(path: string, text: string): void {
    if (this.unsaved.get(path) === text) return;
    this.unsaved.set(path, text);
    this.version++;
  }

  close(path: string): void {
    this.unsaved.delete(path);
    this.invalidate(path);
  }

  /** The file or folder was created, changed or deleted on disk. With no path, anything may have been. */
  invalidate(path?: string): void {
    const affected = (known: string): boolean => path === undefined || samePath(known.slice(0, path.length), path);
    for (const known of this.texts.keys()) if (affected(known)) this.texts.delete(known);
    for (const known of this.derived.keys())
      if (affected(known) && !this.unsaved.has(known)) this.derived.delete(known);
    this.listings.clear();
    this.version++;
  }

  /** Throws UnreadableError. */
  read(path: string): string {
    const text =
      this.unsaved.get(path) ??
      kept(this.texts, path, () => catching(UnreadableError, () => this.fileSystem.readText(path)));
    if (text instanceof UnreadableError) throw text;
    return text;
  }

  /** What `make` gives for the file's text, kept while the text stays the same. `make` is also the key. */
  derive<Value>(path: string, make: (path: string, text: string) => Value): Value {
    const text = this.read(path);
    let entry = this.derived.get(path);
    if (entry?.text !== text) this.derived.set(path, (entry = { text, values: new Map() }));
    if (!entry.values.has(make)) entry.values.set(make, make(path, text));
    return entry.values.get(make) as Value;
  }

  kindOf(path: string): FolderEntry['kind'] | undefined {
    return this.unsaved.has(path) ? 'file' : this.fileSystem.kindOf(path);
  }

  /** The paths of what is in a folder and is no folder, with open files that were never saved. None if it is unreadable. */
  filesIn(folder: string): string[] {
    const open = [...this.unsaved.keys()].filter((path) => samePath(folderOf(path), folder));
    const saved = this.entriesOf(folder).flatMap((entry) =>
      entry.kind === 'folder' ? [] : [joinPath(folder, entry.name)],
    );
    return [...open, ...saved.filter((path) => !open.some((other) => samePath(other, path)))];
  }

  /** The file that a path in a project means. Projects come from Windows, where letter case does not matter. */
  find(folder: string, relative: string): string | undefined {
    const path = joinPath(folder, relative);
    const files = this.filesIn(this.folderAsOnDisk(folderOf(path)));
    const name = fileName(path);
    return (
      files.find((file) => fileName(file) === name) ??
      files.find((file) => fileName(file).toLowerCase() === name.toLowerCase())
    );
  }

  /** The same for a folder, whose path is given back as it is if nothing is there. */
  folderAsOnDisk(folder: string): string {
    if (this.entriesOf(folder).length > 0 || folderOf(folder) === folder) return folder;
    const parent = this.folderAsOnDisk(folderOf(folder));
    const entry = this.entriesOf(parent).find(({ name }) => name.toLowerCase() === fileName(folder).toLowerCase());
    return entry ? joinPath(parent, entry.name) : folder;
  }

  private entriesOf(folder: string): FolderEntry[] {
    const entries = kept(this.listings, folder, () => catching(UnreadableError, () => this.fileSystem.list(folder)));
    return entries instanceof UnreadableError ? [] : entries;
  }
}
