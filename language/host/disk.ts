// The one place where files are read and decoded.
import * as fs from 'node:fs';
import { join, resolve } from 'node:path';
import { t } from '../i18n';
import { hasTooManyLines, LIMITS } from '../limits';
import { type FileSystem, type FolderEntry, UnreadableError } from '../project/file-system';
import { normalizePath } from '../project/paths';
import { decode, type DecodedText } from '../text/encoding';
import { causeOf } from './cause';

export const disk: FileSystem = {
  readText: (path) => readDecoded(path).text,
  list: (folder) =>
    reading(folder, () =>
      fs.readdirSync(folder, { withFileTypes: true }).map((entry) => ({
        name: entry.name,
        kind: entry.isSymbolicLink() ? (disk.kindOf(join(folder, entry.name)) ?? 'other') : kindOfEntry(entry),
      })),
    ),
  kindOf(path) {
    try {
      return kindOfEntry(fs.statSync(path));
    } catch {
      return undefined;
    }
  },
  realPath: (path) => reading(path, () => normalizePath(fs.realpathSync(path))),
};

/** From the working directory. */
export function absolutePath(path: string): string {
  return normalizePath(resolve(normalizePath(path)));
}

/** Throws UnreadableError. */
export function readDecoded(path: string): DecodedText {
  const stats = reading(path, () => fs.statSync(path));
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new UnreadableError(path, t('{0} is not an ordinary file.', path));
  if (stats.size > LIMITS.fileBytes)
    throw new UnreadableError(
      path,
      t('{0} is past the limit of {1} MB for one file.', path, LIMITS.fileBytes / 2 ** 20),
    );
  const decoded = decode(reading(path, () => fs.readFileSync(path)));
  if (hasTooManyLines(decoded.text))
    throw new UnreadableError(path, t('{0} is past the limit of {1} lines for one file.', path, LIMITS.fileLines));
  return decoded;
}

function reading<Value>(path: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw new UnreadableError(path, t('Cannot read {0}: {1}.', path, causeOf(error)));
  }
}

function kindOfEntry(entry: fs.Dirent | fs.Stats): FolderEntry['kind'] {
  return entry.isDirectory() ? 'folder' : entry.isFile() ? 'file' : 'other';
}
