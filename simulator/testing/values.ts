import { ignoring } from '../../language/catching';
import type { Expression } from '../../language/qcl/syntax/ast';
import { walkExpression } from '../../language/qcl/syntax/walk';
import { textAt } from '../../language/text/span';
import { compileExpression } from '../expressions';
import { UserError } from '../machine/user-error';
import type { Names } from '../machine/variable';
import type { NamedValue } from './verdict';

/** The value of each name in an expression, once each, from left to right. One that cannot be read is left out. */
export function valuesIn(names: Names, expression: Expression, lines: readonly string[]): NamedValue[] {
  const values = new Map<string, NamedValue>();
  walkExpression(expression, (node) => {
    if (node.kind !== 'reference') return;
    const name = textAt(lines, node);
    if (values.has(name.toUpperCase())) return;
    const value = ignoring(UserError, () => compileExpression(names, name).show());
    if (value !== undefined) values.set(name.toUpperCase(), { name, value });
  });
  return [...values.values()];
}
