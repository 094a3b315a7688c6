import fs from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';

/** Where new content is written first, so that it can take the file's place in one step. */
export function temporaryBeside(path: string): string {
  return `${path}.${process.pid}.tmp`;
}

/** The file has either its old content or all of the new, whatever happens. Links and permissions are kept. */
export function writeAtomically(path: string, content: Uint8Array | string): void {
  const exists = fs.existsSync(path);
  const target = exists ? fs.realpathSync(path) : path;
  if (exists) fs.accessSync(target, fs.constants.W_OK);
  const temporary = temporaryBeside(target);
  try {
    fs.writeFileSync(temporary, content, { flush: true });
    if (exists) fs.chmodSync(temporary, fs.statSync(target).mode);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** For a long file: other work goes on between the pieces. */
export async function writeInPieces(path: string, pieces: Iterable<string>): Promise<void> {
  const temporary = temporaryBeside(path);
  try {
    await writeFile(temporary, pieces);
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true }).catch(() => undefined);
  }
}
