// bad-index and division-by-zero: what stops the CPU, and with it every task.
import { t } from '../../i18n';
import { isDivision } from '../arithmetic';
import type { Interpreter } from '../flow/interpreter';
import { covers, type Interval, isApart, truncated, ZERO } from '../flow/interval';
import type { State } from '../flow/state';
import { BUILT_IN_FUNCTIONS } from '../functions';
import type { VariableSymbol } from '../semantics/model';
import type { Expression } from '../syntax/ast';
import { walkExpression } from '../syntax/walk';
import { originsOf } from './support/origins';
import { type Report, showValues } from './support/report';

export function checkCpuErrors(expression: Expression, state: State, task: Interpreter, report: Report): void {
  // That both sides of AND and OR are always evaluated is our assumption, which cannot ground an error.
  const secondSides: Expression[] = [];
  const flag = (code: 'bad-index' | 'division-by-zero', part: Expression, message: string): void =>
    report.report(code, part, message, {
      severity: secondSides.some(({ start, end }) => start <= part.start && part.end <= end) ? 'warning' : undefined,
      related: originsOf(part, state, task, report),
    });

  walkExpression(expression, (node) => {
    if (node.kind === 'binary' && (node.operator === 'AND' || node.operator === 'OR')) secondSides.push(node.right);
    const divisor = divisorOf(node);
    if (divisor && covers(ZERO, task.value(divisor, state)))
      flag('division-by-zero', divisor, t('This divisor is always 0 here. The CPU stops with error 6.'));
    if (node.kind !== 'reference' || node.indices.length === 0) return;
    const array = task.unit.resolutions.get(node);
    if (array?.kind !== 'variable') return;
    node.indices.forEach((index, position) => {
      const problem = problemOfIndex(array.symbol, position, task.value(index, state));
      if (problem) flag('bad-index', index, problem);
    });
  });
}

function divisorOf(expression: Expression): Expression | undefined {
  if (expression.kind === 'binary') return isDivision(expression.operator) ? expression.right : undefined;
  const place = expression.kind === 'function' ? BUILT_IN_FUNCTIONS.get(expression.name.key)?.divisor : undefined;
  return expression.kind === 'function' && place !== undefined ? expression.args.at(place) : undefined;
}

/** Undefined if some of the values are indices of the array, or its size is faulty. */
export function problemOfIndex(
  { name, section, dimensions }: VariableSymbol,
  position: number,
  values: Interval,
): string | undefined {
  const size = dimensions.at(position);
  if (!size || !isApart(truncated(values), { min: 1, max: size })) return undefined;
  const shown = showValues(truncated(values));
  if (section !== 'DATAGROUP')
    return t('The index is {0}, and {1} has elements 1 to {2}. The CPU stops with error 3.', shown, name, size);
  return position === 0
    ? t('The recipe is {0}, and {1} has recipes 1 to {2}. The CPU stops with error 4.', shown, name, size)
    : t('The step is {0}, and {1} has steps 1 to {2}. The CPU stops with error 5.', shown, name, size);
}
