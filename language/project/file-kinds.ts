// What a file is, as far as its name tells.
import { extensionOf, fileName } from './paths';

export const PROJECT_FILE = 'qmove.json';

export function roleOf(path: string): 'config' | 'task' | undefined {
  const extension = extensionOf(path);
  return extension === '.cnf' ? 'config' : extension === '.mod' ? 'task' : undefined;
}

export function isTestFile(path: string): boolean {
  return extensionOf(path) === '.qtest';
}

export function isProjectFile(path: string): boolean {
  return fileName(path).toLowerCase() === PROJECT_FILE;
}

/** Qview's own binary format, which we cannot read. */
export function isQviewProject(path: string): boolean {
  return /^\.qm[v4-6]$/.test(extensionOf(path));
}
