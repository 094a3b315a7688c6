// The numbers of things that the board does not have: blocks, variables, axes, DACs and analog inputs.
import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { textAt } from '../../text/span';
import * as board from '../board';
import { blockOf, fieldsOf } from '../fields';
import type { BlockProgram } from '../program';
import type { Register, Statement, VariableLine } from '../syntax/ast';

export function checkNumbers(program: BlockProgram, findings: Findings): void {
  const firmwareChosen = program.settings.board?.firmware !== undefined;
  for (const statement of program.statements) {
    checkStorage(statement, findings);
    if (statement.kind === 'variables') checkFill(statement, findings);
    for (const { role, operand } of fieldsOf(statement)) {
      if (operand.kind === 'literal') {
        const message = t('This number does not fit in 32 bits (8 hex digits).');
        if (operand.tooLong) findings.report('out-of-range', operand.span, message);
      } else if (!board.registerExists(operand, firmwareChosen || role === 'compared')) {
        // With a firmware chosen, axes 3 and 4 are the firmware rule's to report.
        findings.report('out-of-range', operand.span, explain(operand, textAt(program.lines, operand.span)));
      }
    }
  }
}

function explain({ kind }: Register, name: string): string {
  switch (kind) {
    case 'variable':
      return t('{0} does not exist: the variables are V0 to V{1}.', name, board.VARIABLES - 1);
    case 'dac':
      return t('{0} does not exist: the DACs are D1 to D{1}.', name, board.DACS);
    case 'analog':
      return t('{0} does not exist: the analog inputs are N1 to N{1}.', name, board.ANALOG_INPUTS);
    default:
      return t('{0} does not exist: the board has axes 1 and 2.', name);
  }
}

function checkStorage(statement: Statement, findings: Findings): void {
  if (statement.kind === 'stored' && !board.isBlockNumber(statement.number)) {
    const message = t('Block {0} is outside 1 to {1}, and is not stored.', statement.number, board.LAST_BLOCK);
    findings.report('out-of-range', statement.numberSpan, message);
  }
  const span = blockOf(statement)?.span;
  if (span && span.end - span.start > board.BLOCK_CHARACTERS) {
    const message = t(
      'This block has {0} characters, and the board holds {1} at most. Move long numbers into variables.',
      span.end - span.start,
      board.BLOCK_CHARACTERS,
    );
    findings.report('out-of-range', { ...span, start: span.start + board.BLOCK_CHARACTERS }, message);
  }
}

function checkFill({ first, last, values }: VariableLine, findings: Findings): void {
  if (!board.registerExists(first)) return;
  if (last && last.index < first.index) {
    findings.report('out-of-range', last.span, t('This range runs backwards: put the lower number first.'));
    return;
  }
  const end = Math.min(last?.index ?? Infinity, board.VARIABLES - 1);
  const spare = values.at(end - first.index + 1);
  if (spare) findings.report('out-of-range', spare.span, t('This value has no variable: the last one is V{0}.', end));
}
