import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { textAt } from '../../text/span';
import { fieldsOf } from '../fields';
import type { BlockProgram } from '../program';

export function checkGreedyHex(program: BlockProgram, findings: Findings): void {
  for (const { operand } of program.statements.flatMap(fieldsOf)) {
    if (operand.kind !== 'literal' || operand.greedyFrom === undefined) continue;
    const meant = { ...operand.span, end: operand.greedyFrom };
    const [sign, digits] = textAt(program.lines, meant).split(/h/i);
    const decimal = `${sign.trim()}${parseInt(digits, 16)}`;
    const message = t(
      'Hex takes in every digit and letter from A to F, so the board reads this as H{0} and loses {1}. Write the number in decimal.',
      (operand.value >>> 0).toString(16).toUpperCase(),
      textAt(program.lines, { ...operand.span, start: operand.greedyFrom }),
    );
    findings.report('greedy-hex', operand.span, message, findings.replacing(meant, decimal));
  }
}
