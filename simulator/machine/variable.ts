import { t } from '../../language/i18n';
import { kindOfType, type NumberKind, type ValueType } from '../../language/qcl/values';

/** Anything that can be read from outside: a variable, an array, a line, a member, a plant setting. */
export interface Variable {
  /** The expression that names it from anywhere, spelt as declared: `Axis:posit`, `CYCLE.Total`. Unique in a machine. */
  readonly name: string;
  /** What a list under its device or unit calls it: `posit`. */
  readonly label: string;
  readonly type: ValueType;
  /** How it computes, where its type does not tell: a float constant takes the precision of what it meets. */
  readonly kind?: NumberKind;
  /** None for a scalar. Indices count from 1; an `element` counts from 0, with the last index running fastest. */
  readonly dimensions: readonly number[];
  /** The comment on its declaration, or what the catalogue says. */
  readonly description?: string;
  /** Never waits, and changes nothing. */
  read(element: number): number;
  /** Acts at once, as the same assignment in a program would, events included. Absent if it cannot be assigned. */
  readonly write?: (element: number, value: number) => void;
  /** Sets it with no event and no side effect, for a force. Absent where `write` does just that. */
  readonly hold?: (element: number, value: number) => void;
  /** The number, then its unit or meaning: `2000 Um`, `1 (epicycloidal)`. Absent if the number says it all. */
  readonly show?: (value: number) => string;
}

export function kindOf(variable: Variable): NumberKind {
  return variable.kind ?? kindOfType(variable.type);
}

/** `position` says which of its indices it is. */
export function describeBadIndex({ name, dimensions }: Variable, position: number, index: number): string {
  return t('The index {0} of {1} is outside 1 to {2}.', index, name, dimensions[position]);
}

export function canForce(variable: Variable): boolean {
  return Boolean(variable.write ?? variable.hold);
}

/** The names that expressions from outside may use. With `task`, that unit's own names come first. Both throw UserError. */
export interface Names {
  /** `path` is the words of a reference, as written: `['Axis', 'plant', 'lag']`. */
  variable(path: readonly string[], task?: number): Variable;
  /** What sends `START Axis`, or carries out `SUSPEND unit`. */
  command(command: string, target: string | undefined, task?: number): () => void;
}
