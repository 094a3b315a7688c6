import { checkTarget } from '../../language/check';
import { type FileSystem, UnreadableError } from '../../language/project/file-system';
import { Workspace } from '../../language/project/workspace';
import type { Project } from '../../language/qcl/semantics/model';

export type Files = Record<string, string>;

export const FOLDER = '/project';

/** Files given by path, or by name within FOLDER. Later changes to `files` show, as on a disk. */
export function memoryFileSystem(files: Files): FileSystem {
  const entries = () =>
    new Map(Object.entries(files).map(([name, text]) => [/^(\/|\w:)/.test(name) ? name : `${FOLDER}/${name}`, text]));
  const below = (folder: string) => {
    const prefix = folder.replace(/\/?$/, '/');
    return [...entries().keys()].filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
  };
  const missing = (path: string): never => {
    throw new UnreadableError(path, `Cannot read ${path}.`);
  };
  const kindOf = (path: string) => (entries().has(path) ? 'file' : below(path).length > 0 ? 'folder' : undefined);
  return {
    readText: (path) => entries().get(path) ?? missing(path),
    list: (folder) =>
      kindOf(folder) === 'folder'
        ? [...new Set(below(folder).map((rest) => rest.split('/')[0]))].map((name) => ({
            name,
            kind: below(folder).includes(name) ? 'file' : 'folder',
          }))
        : missing(folder),
    kindOf,
    realPath: (path) => path,
  };
}

export function workspaceOf(files: Files) {
  return new Workspace(memoryFileSystem(files));
}

export function targetOf(files: Files, path = FOLDER) {
  return workspaceOf(files).targetOf(path.startsWith('/') ? path : `${FOLDER}/${path}`);
}

export function projectOf(files: Files): Project {
  return targetOf(files) as Project;
}

/** Each finding as `FILE:line code`, with lines from 1. */
export function findingsOf(files: Files, path = FOLDER): string[] {
  return checkTarget(targetOf(files, path)).map(
    ({ file, span, code }) => `${file.slice(FOLDER.length + 1)}:${span.line + 1} ${code}`,
  );
}
