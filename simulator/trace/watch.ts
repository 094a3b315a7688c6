import { ignoring } from '../../language/catching';
import { compileExpression, type CompiledExpression } from '../expressions';
import { UserError } from '../machine/user-error';
import type { Names } from '../machine/variable';

/** An expression that is sampled while a machine runs. */
export class Watch {
  readonly expression: CompiledExpression;

  /** Throws UserError. */
  constructor(
    names: Names,
    readonly text: string,
  ) {
    this.expression = compileExpression(names, text);
  }

  /** NaN while it has no value, as with an index out of bounds. */
  sample(): number {
    return ignoring(UserError, this.expression.read) ?? NaN;
  }

  /** What follows the number when it is shown. In parentheses that is a meaning or a converted value, and no unit. */
  get unit(): string | undefined {
    return /^\S+ ([^(]+?)(?: \(|$)/.exec(ignoring(UserError, this.expression.show) ?? '')?.[1];
  }
}
