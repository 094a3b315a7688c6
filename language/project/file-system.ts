import { ExplainedError } from '../explained-error';

export interface FolderEntry {
  readonly name: string;
  /** A link is what it leads to; `other` is a broken link, a device or a pipe. */
  readonly kind: 'file' | 'folder' | 'other';
}

/** A file or folder that cannot be read. The message names it and the cause, in the user's language. */
export class UnreadableError extends ExplainedError {
  constructor(
    readonly path: string,
    message: string,
  ) {
    super(message);
  }
}

/** All that the core knows of files. Paths are as `normalizePath` gives them. */
export interface FileSystem {
  /** The decoded text. Throws UnreadableError. */
  readText(path: string): string;
  /** Throws UnreadableError. */
  list(folder: string): FolderEntry[];
  /** Undefined if nothing is there. */
  kindOf(path: string): FolderEntry['kind'] | undefined;
  /** With links followed, so that a loop of them can be told. */
  realPath(path: string): string;
}
