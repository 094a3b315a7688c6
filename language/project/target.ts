import type { BlockProgram } from '../blocks/program';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { ExplainedError } from '../explained-error';
import type { Project } from '../qcl/semantics/model';
import { folderOf } from './paths';

/** What can be checked and run. `problems` are those of the whole, such as a fault in qmove.json. */
export type Target = Project | (BlockProgram & { readonly problems: readonly Diagnostic[] });

/** The path exists, and is no target. The message says why, in the user's language. */
export class TargetError extends ExplainedError {}

/** The project's folder, or the block program's. */
export function folderOfTarget(target: Target): string {
  return target.kind === 'qcl' ? target.folder : folderOf(target.file);
}
