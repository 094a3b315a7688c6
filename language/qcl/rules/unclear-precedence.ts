// The manuals give no order of operators, and languages disagree on these pairs.
import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { isBitwise } from '../arithmetic';
import { isComparison } from '../flow/interval';
import type { Binary, Expression, UnitSyntax } from '../syntax/ast';
import { expressionsOf, walkExpression } from '../syntax/walk';

export function checkPrecedence(syntax: UnitSyntax, findings: Findings): void {
  function check(expression: Expression): void {
    const parts: Expression[] = [];
    walkExpression(expression, (node) => {
      if (node.kind !== 'binary') return;
      if (isUnclear(node, node.left)) parts.push(node.left);
      if (isUnclear(node, node.right)) parts.push(node.right);
    });
    if (parts.length === 0) return;
    const { line, start, end } = expression;
    const marks = parts
      .flatMap((part) => [[part.start, '('] as const, [part.end, ')'] as const])
      .sort((a, b) => b[0] - a[0]);
    const text = marks.reduce(
      (read, [at, mark]) => read.slice(0, at - start) + mark + read.slice(at - start),
      syntax.lines[line].slice(start, end),
    );
    const message = t(
      'This is taken as {0}, but the order of these operators is not documented. Add parentheses.',
      text,
    );
    const edits = [{ file: syntax.file, span: { line, start, end }, text }];
    findings.report('unclear-precedence', expression, message, { fixes: [{ title: t('Add the parentheses'), edits }] });
  }
  for (const statement of syntax.statements) expressionsOf(statement).forEach(check);
  for (const { declarations } of syntax.sections)
    for (const declaration of declarations) if (declaration.kind === 'constant') check(declaration.value);
}

function isUnclear(outer: Binary, side: Expression): boolean {
  const { operator } = outer;
  const tight = isComparison(operator) || isBitwise(operator);
  if (side.kind === 'unary') return side.operator === 'NOT' && side === outer.left && tight;
  if (side.kind !== 'binary') return false;
  if (operator === 'OR') return side.operator === 'AND';
  return tight && (isComparison(side.operator) || (isBitwise(side.operator) && side.operator !== operator));
}
