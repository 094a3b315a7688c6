import { ignoring } from '../../../../language/catching';
import { compilePlace } from '../../../expressions';
import { UserError } from '../../../machine/user-error';
import type { Names, Variable } from '../../../machine/variable';

/** One number of the machine: a scalar, or an element of an array. */
export interface Cell {
  readonly variable: Variable;
  readonly element: number;
}

/** The indices are worked out once, now. Throws UserError. */
export function cellAt(names: Names, text: string, task?: number): Cell {
  const place = compilePlace(names, text, task);
  return { variable: place.variable, element: place.element() };
}

/** Undefined if the text is not the name of one. */
export function cellIfAny(names: Names, text: string, task?: number): Cell | undefined {
  return ignoring(UserError, () => cellAt(names, text, task));
}

/** The expression that names it from anywhere: `length[2, 5]`. */
export function nameOf({ variable, element }: Cell): string {
  const indices: number[] = [];
  let rest = element;
  for (const size of variable.dimensions.toReversed()) {
    indices.unshift((rest % size) + 1);
    rest = Math.floor(rest / size);
  }
  return indices.length > 0 ? `${variable.name}[${indices.join(', ')}]` : variable.name;
}
