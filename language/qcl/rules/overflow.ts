import { hasRange } from '../../catalogue/description';
import type { RelatedPlace } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { isBitwise } from '../arithmetic';
import { typeOf } from '../flow/evaluate';
import type { Interpreter } from '../flow/interpreter';
import { covers, isApart, isExact, truncated, type Interval } from '../flow/interval';
import type { State } from '../flow/state';
import type { Assignment, Binary, Expression } from '../syntax/ast';
import { withoutParentheses } from '../syntax/walk';
import { formatNumber, isWhole, kindOfType, storeAs, TYPE_RANGES } from '../values';
import { nameOf, originsOf } from './support/origins';
import { type Report, showValues } from './support/report';

export function checkOverflow(assignment: Assignment, state: State, task: Interpreter, report: Report): void {
  const { unit } = task;
  const target = unit.resolutions.get(assignment.target);
  if (target?.kind !== 'variable' && (target?.kind !== 'member' || hasRange(target.member))) return;
  const type = typeOf(target);
  const wrapped: [Binary, Interval][] = [];
  const given = task.value(assignment.value, state, (operation, exact) => wrapped.push([operation, exact]));
  const related = (): RelatedPlace[] => originsOf(assignment.value, state, task, report);

  if (wrapped.length > 0) {
    const [[operation, exact]] = wrapped;
    const message = t(
      'This comes to {0}, which does not fit in the 32 bits of integer arithmetic, so it wraps around.',
      showValues(exact),
    );
    const advice =
      operation.operator === '*' ? ` ${t('MULDIV(a, b, c) computes a * b / c with a 64-bit product.')}` : '';
    return report.report('overflow', operation, message + advice, { related: related() });
  }

  const range = TYPE_RANGES[type];
  const value = isWhole(type) ? truncated(given) : given;
  // Any value is a truth value for a flag, and a bit pattern may use the sign bit.
  if (type === 'F' || !isApart(value, range)) return;
  if (covers({ min: 0, max: 2 * range.max + 1 }, value) && isBitPattern(assignment.value, task)) return;
  const name = nameOf(assignment.target);
  const limits = [range.min, range.max].map((limit) => formatNumber(limit, kindOfType(type)));
  const message = t(
    '{0} does not fit in {1}, whose type {2} holds {3} to {4}.',
    showValues(value),
    name,
    type,
    limits[0],
    limits[1],
  );
  const outcome = isExact(value)
    ? ` ${t('It is stored as {0}.', formatNumber(storeAs(type, value.min), kindOfType(type)))}`
    : '';
  report.report('overflow', assignment, message + outcome, { related: related() });
}

function isBitPattern(given: Expression, { unit, activity }: Interpreter): boolean {
  const expression = withoutParentheses(given);
  const isHex = (lines: readonly string[] | undefined, { line, start }: Expression): boolean =>
    /^(&h|0x)/i.test(lines?.[line].slice(start) ?? '');
  if (expression.kind === 'binary') return isBitwise(expression.operator);
  if (expression.kind === 'function') return expression.name.key.startsWith('SHL');
  if (expression.kind === 'literal') return isHex(unit.syntax.lines, expression);
  const resolution = expression.kind === 'reference' ? unit.resolutions.get(expression) : undefined;
  const symbol = resolution?.kind === 'constant' ? resolution.symbol : undefined;
  return (
    !!symbol && isHex((symbol.file === unit.file ? unit : activity.config)?.syntax.lines, symbol.declaration.value)
  );
}
