import { t } from '../../language/i18n';
import { LineFault } from '../../language/qcl/syntax/line-fault';
import type { Stimulus } from '../../language/qtest/ast';
import { parseStimulus } from '../../language/qtest/step-parser';
import { textAt } from '../../language/text/span';
import { compileAction, compileExpression, compilePlace } from '../expressions';
import type { Machine } from '../machine/machine';
import { UserError } from '../machine/user-error';
import { canForce } from '../machine/variable';

/** Gives what carries the step out. `lines` are those that it was parsed from. Both throw UserError. */
export function compileStimulus(machine: Machine, step: Stimulus, lines: readonly string[]): () => void {
  const { names, forces } = machine;
  if (step.kind === 'powercycle') return () => machine.powerCycle();
  if (step.kind === 'action') {
    const act = compileAction(names, textAt(lines, step));
    return () => {
      act();
      forces.apply();
    };
  }
  const place = compilePlace(names, textAt(lines, step.kind === 'force' ? step.action.target : step.place));
  const { variable } = place;
  if (!canForce(variable)) throw new UserError(t('{0} is read-only, so it cannot be forced.', variable.name));
  if (step.kind === 'release') return () => forces.release(variable, place.element());
  const value = compileExpression(names, textAt(lines, step.action.value));
  return () => forces.force(variable, place.element(), value.read());
}

/** The same for a line that stands alone. */
export function compileStimulusText(machine: Machine, text: string): () => void {
  const step = parseStimulus(text);
  if (step instanceof LineFault) throw new UserError(step.message);
  return compileStimulus(machine, step, [text]);
}
