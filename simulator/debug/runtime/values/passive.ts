import { t } from '../../../../language/i18n';
import { parseExpressionText } from '../../../../language/qcl/syntax/fragments';
import { lexLine } from '../../../../language/qcl/syntax/lexer';
import { LineFault } from '../../../../language/qcl/syntax/line-fault';
import { compileExpression, type Readable } from '../../../expressions';
import { UserError } from '../../../machine/user-error';
import type { Names } from '../../../machine/variable';

/** A watch or a condition. People used to other PLC languages compare with `=`, so that slip has its own message. */
export function compilePassive(names: Names, text: string, task?: number): Readable {
  if (parseExpressionText(text) instanceof LineFault) {
    const signs = lexLine(text, 0).tokens.filter((token) => token.text === '=');
    const mended = signs.reduceRight(
      (whole, { start, end }) => `${whole.slice(0, start).trimEnd()} EQ ${whole.slice(end).trimStart()}`,
      text,
    );
    if (!(parseExpressionText(mended) instanceof LineFault)) {
      throw new UserError(t('In QCL "=" assigns. To compare, write {0}.', mended.trim()));
    }
  }
  return compileExpression(names, text, task);
}
