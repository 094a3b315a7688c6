import { statSync } from 'node:fs';
import { ignoring } from '../../language/catching';
import { disk } from '../../language/host/disk';
import { type FileSystem, type FolderEntry, UnreadableError } from '../../language/project/file-system';
import { joinPath } from '../../language/project/paths';

const SHORTEST_PAUSE_MS = 500;
/** A large tree is looked over less often, so that looking takes a fiftieth of the time at most. */
const PAUSE_PER_MS = 50;

/**
 * The disk, which can tell when something that was read from it changes. It polls: a system watcher would miss network
 * shares, and on Windows would stop the user from renaming a folder above it.
 */
export class WatchedDisk implements FileSystem {
  readonly kindOf = disk.kindOf;
  readonly realPath = disk.realPath;
  /** `names` is for a folder. */
  private seen?: Map<string, { stamp: string; names?: readonly string[] }>;

  readText(path: string): string {
    if (this.seen && !this.seen.has(path)) this.seen.set(path, { stamp: stampOf(path) });
    return disk.readText(path);
  }

  list(folder: string): FolderEntry[] {
    if (!this.seen || this.seen.has(folder)) return disk.list(folder);
    const state = { stamp: stampOf(folder), names: [] as string[] };
    this.seen.set(folder, state);
    const entries = disk.list(folder);
    state.names = entries.map(({ name }) => name);
    return entries;
  }

  /** Reports the paths that were created, changed or deleted, among those read from now on. */
  watch(report: (paths: string[]) => void): void {
    this.seen = new Map();
    const poll = (): void => {
      const start = performance.now();
      const changed = this.changes();
      setTimeout(poll, Math.max(SHORTEST_PAUSE_MS, PAUSE_PER_MS * (performance.now() - start))).unref();
      if (changed.length > 0) report(changed);
    };
    poll();
  }

  private changes(): string[] {
    return [...(this.seen ?? [])].flatMap(([path, state]) => {
      const stamp = stampOf(path);
      if (stamp === state.stamp) return [];
      state.stamp = stamp;
      if (stamp === '') this.seen?.delete(path);
      if (!state.names) return [path];
      const [before, after] = [new Set(state.names), new Set(namesIn(path))];
      state.names = [...after];
      const differing = [...before, ...after].filter((name) => before.has(name) !== after.has(name));
      return differing.map((name) => joinPath(path, name));
    });
  }
}

/** Empty if nothing is there. */
function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return '';
  }
}

function namesIn(folder: string): string[] {
  return ignoring(UnreadableError, () => disk.list(folder).map(({ name }) => name)) ?? [];
}
