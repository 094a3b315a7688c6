import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { canFail } from '../flow';
import { destinationOf } from '../jumps';
import type { BlockProgram } from '../program';

export function checkSelfJumps(program: BlockProgram, findings: Findings): void {
  for (const { number, block } of program.blocks.values()) {
    if (block?.body.kind !== 'jump' || destinationOf(program, block.body, number) !== number) continue;
    const { condition } = block;
    const onInput = condition?.kind === 'input' && canFail(condition);
    if (onInput && condition.isWhile) continue;
    const message = onInput
      ? t('A jump to its own block does not loop: the board goes on to the next. To wait for the input, use W for I.')
      : t('A jump to its own block does not loop: the board goes on to the next. To loop, jump to an earlier block.');
    const fix = onInput ? findings.replacing({ ...condition.span, end: condition.span.start + 1 }, 'W') : undefined;
    findings.report('self-jump', block.bodySpan, message, fix);
  }
}
