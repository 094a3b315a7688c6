import { errorsOf } from '../language/check';
import { t } from '../language/i18n';
import { fileName } from '../language/project/paths';
import type { Target } from '../language/project/target';
import { createBoard } from './board/board';
import { createCpu } from './cpu/cpu';
import type { Machine } from './machine/machine';
import { UserError } from './machine/user-error';

/** A machine before its first tick. Throws UserError if the target cannot run; the message gives its first error. */
export function createMachine(target: Target): Machine {
  refuseFaulty(target);
  return target.kind === 'qcl' ? createCpu(target) : createBoard(target);
}

function refuseFaulty(target: Target): void {
  const errors = errorsOf(target);
  if (errors.length > 0) {
    const { file, span, message } = errors[0];
    const first = `${fileName(file)}:${span.line + 1}:${span.start + 1}: ${message}`;
    throw new UserError(
      errors.length === 1
        ? t('The program has an error, so it cannot run. {0}', first)
        : t('The program has {0} errors, so it cannot run. The first: {1}', errors.length, first),
    );
  }
  const alone = target.problems.find(({ code }) => code === 'no-project');
  if (alone)
    throw new UserError(
      t('{0} cannot run, because it is part of no project. A project is a .CNF and its units.', fileName(alone.file)),
    );
}
