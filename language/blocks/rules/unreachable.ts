import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { traceFlow } from '../flow';
import { destinationOfLine } from '../jumps';
import type { BlockProgram } from '../program';

export function checkUnreachable(program: BlockProgram, findings: Findings): void {
  if (!program.blocks.has(1)) return;
  const { reached, complete } = traceFlow(program, [1, ...hostEntries(program)]);
  if (!complete) return;
  for (const { number, span } of program.blocks.values()) {
    if (reached.has(number)) continue;
    findings.report('unreachable', span, t('No path from block 1 leads here. It runs only if the host jumps to it.'));
  }
}

/** The blocks to which a line such as `.J0.40` sends the board. */
function hostEntries(program: BlockProgram): number[] {
  return program.statements.flatMap((statement) =>
    statement.kind === 'immediate' ? (destinationOfLine(program, statement) ?? []) : [],
  );
}
