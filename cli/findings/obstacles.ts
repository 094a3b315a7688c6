import { errorsOf } from '../../language/check';
import type { Diagnostic } from '../../language/diagnostics/diagnostic';
import type { Target } from '../../language/project/target';
import { Exit } from '../exit';

/** What keeps a target from running. A unit that belongs to no project has names that nothing declares. */
export function obstaclesOf(target: Target): Diagnostic[] {
  const homeless = target.problems.filter(({ code }) => code === 'no-project');
  if (homeless.length > 0) return homeless.map((problem) => ({ ...problem, severity: 'error' }));
  return [...errorsOf(target)];
}

/** Errors in the code are errors found. Anything else means that the target cannot be loaded. */
export function exitFor(obstacles: readonly Diagnostic[]): Exit {
  if (obstacles.length === 0) return Exit.fine;
  const unloadable = obstacles.some(({ code }) => ['bad-project', 'no-project', 'limit-exceeded'].includes(code));
  return unloadable ? Exit.refused : Exit.failed;
}
