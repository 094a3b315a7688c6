// Paths inside the product use forward slashes and a lower-case drive letter, so one file has one name.
import { posix } from 'node:path';

export function normalizePath(path: string): string {
  const slashed = path
    .replaceAll('\\', '/')
    .replace(/^\/?([a-z]):(?=\/|$)/i, (_, drive: string) => `${drive.toLowerCase()}:`);
  const network = /^\/\/[^/]/.test(slashed) ? '/' : '';
  return network + posix.normalize(slashed).replace(/(?<=[^:/])\/$/, '');
}

export function isAbsolute(path: string): boolean {
  return /^([\\/]|[a-z]:)/i.test(path);
}

/** `relative` may be absolute after all, and may use either kind of slash. */
export function joinPath(folder: string, relative: string): string {
  return normalizePath(isAbsolute(relative) ? relative : `${folder.replace(/\/$/, '')}/${relative}`);
}

/** The root is its own folder. */
export function folderOf(path: string): string {
  if (/^[a-z]:(\/[^/]*)?$/.test(path)) return `${path[0]}:/`;
  return posix.dirname(path);
}

export function fileName(path: string): string {
  return posix.basename(path);
}

/** The file's name without its extension. */
export function stemOf(path: string): string {
  return posix.basename(path, posix.extname(path));
}

/** In lower case, with the dot. */
export function extensionOf(path: string): string {
  return posix.extname(path).toLowerCase();
}

/** Windows ignores letter case in the whole path. */
export function samePath(a: string, b: string): boolean {
  return a === b || (/^([a-z]:|\/\/)/.test(a) && a.toLowerCase() === b.toLowerCase());
}

/** The folders that hold the path, nearest first. */
export function ancestorsOf(path: string): string[] {
  const folders = [folderOf(path)];
  for (let next = folderOf(folders[0]); next !== folders[folders.length - 1]; next = folderOf(next)) folders.push(next);
  return folders;
}

/** A folder counts as within itself. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}
