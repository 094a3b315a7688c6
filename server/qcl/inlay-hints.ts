// What a number stands for, and which field of a device's line each one is.
import { type InlayHint, InlayHintKind, type InlayHintParams, type Range } from 'vscode-languageserver';
import { meaningOf } from '../../language/catalogue/display';
import { localized } from '../../language/i18n';
import { constantIn } from '../../language/qcl/semantics/constants';
import type { Expression, Statement } from '../../language/qcl/syntax/ast';
import { expressionsOf, walkExpression, withoutParentheses } from '../../language/qcl/syntax/walk';
import { showDuration } from '../../language/qtest/duration';
import { isOnLinesOf } from '../ranges';
import type { QclSource, UnitSource } from '../workspace/source';

const COMPARISONS = /^(EQ|NEQ|LT|LE|GT|GE)$/;

export function inlayHints(source: QclSource, { range }: InlayHintParams): InlayHint[] {
  const hints = source.kind === 'unit' ? fieldNames(source, range) : [];
  const explain = (subject: Expression, value: Expression): void => {
    const meaning = meaningIn(source, subject, value);
    if (!meaning) return;
    // Without the parentheses, 5 and its hint 0.05 s would read as 50.05 s.
    const label = /^-?\d/.test(meaning) ? `(${meaning})` : meaning;
    hints.push({ position: { line: value.line, character: value.end }, label, paddingLeft: true });
  };
  for (const statement of statementsOf(source)) {
    if (!isOnLinesOf(range, statement)) continue;
    for (const expression of expressionsOf(statement)) {
      walkExpression(expression, (node) => {
        if (node.kind !== 'binary' || !COMPARISONS.test(node.operator)) return;
        explain(node.left, node.right);
        explain(node.right, node.left);
      });
    }
    if (statement.kind === 'assign' && statement.value.start > statement.target.start)
      explain(statement.target, statement.value);
  }
  return hints;
}

/** A step of a test is given as the statement that has the same expressions. */
function statementsOf(source: QclSource): readonly Statement[] {
  if (source.kind === 'unit') return source.bound.syntax.statements;
  return source.bound.syntax.tests
    .flatMap(({ steps }) => steps)
    .flatMap((step): Statement[] => {
      if ('action' in step) return [step.action];
      return 'condition' in step ? [{ ...step, kind: 'wait', value: step.condition }] : [];
    });
}

function meaningIn({ bound }: QclSource, subject: Expression, value: Expression): string | undefined {
  const named = withoutParentheses(subject);
  const place = named.kind === 'reference' ? bound.resolutions.get(named) : undefined;
  if (place?.kind !== 'member' && place?.kind !== 'plant' && place?.kind !== 'timer') return undefined;
  const number = constantIn(bound, value)?.value;
  if (number === undefined) return undefined;
  // A timer is compared with 0 or 1, which are no times.
  if (place.kind === 'timer') return number > 1 ? showDuration(Math.trunc(number)) : undefined;
  return place.kind === 'plant' ? meaningOf(place.setting, number) : meaningOf(place.member, Math.trunc(number));
}

function fieldNames({ bound, project }: UnitSource, range: Range): InlayHint[] {
  const declarations = bound.syntax.sections.flatMap((section) =>
    section.kind === 'INTDEVICE' ? section.declarations : [],
  );
  return declarations.flatMap((declaration) => {
    if (declaration.kind !== 'device' || !isOnLinesOf(range, declaration)) return [];
    const fields = project.catalogue.get(declaration.type.text)?.description.fields ?? [];
    return declaration.fields.slice(0, fields.length).map(({ line, start }, at) => ({
      position: { line, character: start },
      label: `${fields[at].name}:`,
      kind: InlayHintKind.Parameter,
      tooltip: localized(fields[at].text),
      paddingRight: true,
    }));
  });
}
