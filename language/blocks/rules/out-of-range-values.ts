// Values outside their field's range, whether literal or from a variable that only the file's load lines set.
import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import type { Span } from '../../text/span';
import { isBlockNumber, isSkip, LAST_BLOCK } from '../board';
import { constantOf, resultOf } from '../constants';
import { blockOf, fieldsOf } from '../fields';
import { destinationOfLine } from '../jumps';
import type { BlockProgram } from '../program';
import { dacProblem, positionProblem, rangeProblem } from '../ranges';
import type { Body, Operand, Statement } from '../syntax/ast';

export function checkValues(program: BlockProgram, findings: Findings): void {
  const report = (span: Span, source: Operand | undefined, problem: string | undefined): void => {
    if (!problem || (source?.kind === 'literal' && (source.tooLong || source.greedyFrom !== undefined))) return;
    const index = source?.kind === 'variable' ? source.index : -1;
    const origin = program.loaded.variables.get(index)?.statement.span;
    if (!origin) return findings.report('out-of-range', span, problem);
    findings.report('out-of-range', span, `${problem} ${t('Line {0} loads it into V{1}.', origin.line + 1, index)}`, {
      related: [{ file: program.file, span: origin, message: t('V{0} is loaded here.', index) }],
    });
  };

  for (const statement of program.statements) {
    const body = blockOf(statement)?.body;
    if (!body) continue;
    const skipped = isSkipped(program, body);
    for (const { role, operand } of fieldsOf(statement)) {
      const value = constantOf(program, operand);
      // The other variables of an unused shot step may hold anything.
      const unused = skipped && operand.kind === 'variable' && role !== 'input' && role !== 'output';
      if (value !== undefined && !unused) report(operand.span, operand, rangeProblem(role, value));
    }
    if (body.kind === 'jump') report(body.targetSpan, body.target, jumpProblem(program, statement));
    if (body.kind === 'update' && body.value && !body.adds) {
      const result = resultOf(program, body.value);
      const check = body.target?.kind === 'dac' ? dacProblem : body.target?.kind === 'position' && positionProblem;
      const source = body.value.operator ? undefined : body.value.first;
      if (check && result !== undefined) report(body.value.span, source, check(result));
    }
  }
}

function isSkipped(program: BlockProgram, body: Body): boolean {
  const word = body.kind === 'velocity' ? body.speed : body.kind === 'pressure' ? body.command : undefined;
  return isSkip(constantOf(program, word) ?? 0);
}

function jumpProblem(program: BlockProgram, statement: Statement): string | undefined {
  const to = destinationOfLine(program, statement);
  if (to === undefined || isBlockNumber(to)) return undefined;
  return t('This goes to block {0}, outside 1 to {1}. The board gives warning 8 and restarts.', to, LAST_BLOCK);
}
