// What the checker has proved about the line under the cursor.
import { describeTest, showMemberValue } from '../../../language/catalogue/display';
import { t } from '../../../language/i18n';
import { type ConditionKnowledge, conditionsAt, valueAt } from '../../../language/qcl/flow/knowledge';
import type { Occurrence } from '../../../language/qcl/semantics/model';
import { formatNumber, kindOfType } from '../../../language/qcl/values';
import type { Location } from '../../../language/text/span';
import { escapeMarkdown, inlineCode } from '../../markdown';
import type { QclSource } from '../../workspace/source';
import { fact } from '../wording/devices';

/** Each condition of the command or the write, with its verdict. Undefined where there is no verdict to give. */
export function markedConditions(source: QclSource, { referent, role, span }: Occurrence): string[] | undefined {
  if (source.kind !== 'unit' || (referent.kind !== 'command' && role !== 'write')) return undefined;
  return conditionsAt(source.project, source.bound, span.line)?.map(marked);
}

function marked({ condition, verdict, cause }: ConditionKnowledge): string {
  const test = inlineCode(describeTest(condition));
  if (verdict === 'unknown') return `? ${test}: ${t('unknown here')}`;
  if (verdict === 'holds') return `✓ ${test}: ${t('holds here')}${because(cause)}`;
  const words = condition.redundant
    ? t('fails here, which only means that there is nothing to do')
    : `**${t('fails here')}**`;
  return `✗ ${test}: ${words}${because(cause)}`;
}

export function knownValue(source: QclSource, { referent, role, span }: Occurrence): string[] {
  if (source.kind !== 'unit' || (referent.kind !== 'member' && referent.kind !== 'variable')) return [];
  const known = valueAt(source.project, source.bound, span);
  if (!known) return [];
  const show = (value: number): string =>
    referent.kind === 'member'
      ? showMemberValue(referent.member, value)
      : formatNumber(value, kindOfType(referent.type));
  const value = known.min === known.max ? show(known.min) : t('{0} to {1}', show(known.min), show(known.max));
  return fact(
    role === 'write' ? t('Value stored here') : t('Value here'),
    escapeMarkdown(value) + because(known.cause),
  );
}

function because(cause: Location | undefined): string {
  return cause ? `, ${t('from line {0}', cause.span.line + 1)}` : '';
}
