import type { Fix } from '../../../diagnostics/diagnostic';
import { t } from '../../../i18n';
import type { Check } from '../../flow/device-table';
import { Fate } from '../../flow/fate';
import type { UnitSyntax } from '../../syntax/ast';
import { codeOfTest, wrapInIf } from './edits';

export type Sending = Pick<Fate, 'row' | 'model' | 'statement' | 'device'>;

export function guarding({ device, statement, row }: Sending, checks: readonly Check[], syntax: UnitSyntax): Fix {
  const condition = checks.map((check) => codeOfTest(device, check.condition)).join(' AND ');
  return {
    title: t('Guard {0} with IF {1}', row.command.name, condition),
    edits: wrapInIf(syntax, statement, condition),
  };
}
