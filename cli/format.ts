import { statSync } from 'node:fs';
import { causeOf } from '../language/host/cause';
import { readDecoded } from '../language/host/disk';
import { writeAtomically } from '../language/host/write';
import { t } from '../language/i18n';
import { isTestFile, roleOf } from '../language/project/file-kinds';
import { fileName } from '../language/project/paths';
import { likenessOfFile } from '../language/project/recognize';
import type { Workspace } from '../language/project/workspace';
import { formatText } from '../language/qcl/format/format';
import { unitsOf } from '../language/qcl/semantics/units';
import { encode } from '../language/text/encoding';
import { Exit, Refusal, worstOf } from './exit';
import { Inputs } from './inputs';
import { complain, note, plain, print, shownPath } from './io/terminal';

export interface FormatOptions {
  readonly check?: boolean;
}

/** Prints the path of each file that changes, or would. */
export function format(paths: readonly string[], { check }: FormatOptions): Exit {
  const inputs = new Inputs();
  let changed = 0;
  for (const file of filesToFormat(inputs, paths)) {
    inputs.attempt(() => {
      const content = formattedContent(file);
      if (!content) return;
      if (!check) replace(file, content);
      changed++;
      print(plain(shownPath(file)));
    });
  }
  if (check && changed > 0) note(t('Files that qmove format would change: {0}.', changed));
  return worstOf(inputs.exit, check && changed > 0 ? Exit.failed : Exit.fine);
}

function filesToFormat(inputs: Inputs, paths: readonly string[]): Set<string> {
  const { workspace } = inputs;
  const files = new Set<string>();
  inputs.forEach(paths, (path, isFolder) => {
    if (isFolder) {
      const { targets, tests } = inputs.search(path);
      for (const file of [...targets.flatMap((target) => unitsIn(workspace, target)), ...tests]) files.add(file);
    } else if (isTestFile(path) || (workspace.targetOf(path).kind === 'qcl' && roleOf(path))) files.add(path);
    else complain(t('{0} is left as it is: only .CNF, .MOD and .qtest files are formatted.', shownPath(path)));
  });
  return files;
}

/** Also those in a project's folder that its qmove.json leaves out. */
function unitsIn(workspace: Workspace, target: string): string[] {
  const { sources } = workspace;
  const project = sources.kindOf(target) === 'folder' ? workspace.projectIn(target) : undefined;
  if (!project) return roleOf(target) ? [target] : [];
  const beside = sources
    .filesIn(target)
    .filter((file) => roleOf(file) && !fileName(file).startsWith('.') && likenessOfFile(sources, file) !== 'foreign');
  return [...unitsOf(project).map(({ file }) => file), ...beside];
}

/** Undefined if it would stay the same. */
function formattedContent(file: string): Uint8Array | undefined {
  const decoded = readDecoded(file);
  const text = formatText(decoded.text, roleOf(file) ?? 'test');
  if (text === decoded.text) return undefined;
  if (encode(decoded).length !== statSync(file).size)
    throw new Refusal(t('{0} is left as it is: some of its bytes are not text, and would be lost.', shownPath(file)));
  return encode({ ...decoded, text });
}

function replace(file: string, content: Uint8Array): void {
  try {
    writeAtomically(file, content);
  } catch (error) {
    throw new Refusal(t('Cannot write {0}: {1}.', shownPath(file), causeOf(error)));
  }
}
