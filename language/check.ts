import { checkBlockProgram } from './blocks/check';
import type { Diagnostic } from './diagnostics/diagnostic';
import { applyLevels } from './diagnostics/levels';
import { kept } from './maps';
import type { Target } from './project/target';
import { checkProject } from './qcl/check';

/** Every finding of a target, as the user is to see them. */
export function checkTarget(target: Target): Diagnostic[] {
  const problems = applyLevels(target.problems, [], { ...target.settings.rules, 'bad-project': 'error' });
  return [...problems, ...(target.kind === 'qcl' ? checkProject(target) : checkBlockProgram(target))];
}

const errors = new WeakMap<Target, readonly Diagnostic[]>();

/** The findings that keep a target from running. They are kept, since each test starts a new machine. */
export function errorsOf(target: Target): readonly Diagnostic[] {
  return kept(errors, target, () => checkTarget(target).filter(({ severity }) => severity === 'error'));
}
