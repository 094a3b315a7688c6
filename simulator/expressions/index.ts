// QCL from outside the program: watches, conditions, the console, tests and `--at`. Reads here never wait.
import { t } from '../../language/i18n';
import { parseActionText, parseExpressionText } from '../../language/qcl/syntax/fragments';
import { LineFault } from '../../language/qcl/syntax/line-fault';
import { withoutParentheses } from '../../language/qcl/syntax/walk';
import { formatNumber } from '../../language/qcl/values';
import { UserError } from '../machine/user-error';
import { kindOf, type Names, type Variable } from '../machine/variable';
import { Evaluator, type Place } from './evaluator';

export interface Readable {
  /** Throws UserError for an index out of bounds or a division by zero, as `show` does. */
  readonly read: () => number;
  /** The number, with its unit or meaning if the expression is a single name. */
  readonly show: () => string;
}

export interface CompiledExpression extends Readable {
  /** The number alone, in the fewest digits that its precision needs. */
  readonly format: (value: number) => string;
}

/** All three throw UserError. With `task`, that unit's own names come first. */
export function compileExpression(names: Names, text: string, task?: number): CompiledExpression {
  const expression = withoutParentheses(parsed(parseExpressionText(text)));
  const evaluator = new Evaluator(names, task);
  const { read, kind } = evaluator.value(expression);
  const variable = expression.kind === 'reference' ? evaluator.place(expression).variable : undefined;
  const format = (value: number): string => formatNumber(value, kind);
  return { read, format, show: () => (variable ? showValue(variable, read()) : format(read())) };
}

export function compilePlace(names: Names, text: string, task?: number): Place {
  const expression = withoutParentheses(parsed(parseExpressionText(text)));
  if (expression.kind !== 'reference') throw new UserError(t('{0} is not the name of a variable.', text.trim()));
  return new Evaluator(names, task).place(expression);
}

/** Gives what carries it out, at once. That throws UserError too. */
export function compileAction(names: Names, text: string, task?: number): () => void {
  const action = parsed(parseActionText(text));
  if (action.kind === 'command') return names.command(action.command.text, action.target?.text, task);
  const evaluator = new Evaluator(names, task);
  const { variable, element } = evaluator.place(action.target);
  const { write } = variable;
  if (!write) throw new UserError(t('{0} is read-only.', variable.name));
  const { read } = evaluator.value(action.value);
  return () => write(element(), read());
}

export function showValue(variable: Variable, value: number): string {
  return variable.show?.(value) ?? formatNumber(value, kindOf(variable));
}

function parsed<Node>(result: Node | LineFault): Node {
  if (result instanceof LineFault) throw new UserError(result.message);
  return result;
}
