import { Findings, problemOfFile, type Diagnostic } from '../diagnostics/diagnostic';
import { t } from '../i18n';
import { LIMITS, lineTooLong } from '../limits';
import type { Settings } from '../project/settings';
import { isBinary, splitLines } from '../text/lines';
import { isBlockNumber, SYSTEM } from './board';
import { LoadedState, variablesSetBy } from './load';
import type { Statement, StoredLine } from './syntax/ast';
import { parseLine } from './syntax/line';

export interface BlockProgram {
  readonly kind: 'blocks';
  readonly file: string;
  readonly lines: readonly string[];
  readonly settings: Settings;
  /** In the file's order; a line has one at most. */
  readonly statements: readonly Statement[];
  /** What the board stores, by number and in that order. Of duplicates, the last. */
  readonly blocks: ReadonlyMap<number, StoredLine>;
  readonly loaded: LoadedState;
  /** The variables that a stored block, or the board itself, may change while the program runs. */
  readonly changing: ReadonlySet<number>;
  readonly syntaxErrors: readonly Diagnostic[];
}

const SET_BY_BOARD = [SYSTEM.controlStatus, SYSTEM.monitorStatus, SYSTEM.warning, SYSTEM.fatal, SYSTEM.sampleCount];

/** Never fails: a line that does not parse gives a finding, and the next is read afresh. */
export function parseBlockProgram(file: string, text: string, settings: Settings = {}): BlockProgram {
  const lines = splitLines(text);
  const findings = new Findings(file);
  const statements: Statement[] = [];
  lines.forEach((source, line) => {
    if (source.length > LIMITS.lineLength) {
      findings.report('limit-exceeded', { line, start: 0, end: source.length }, lineTooLong());
      return;
    }
    const { statement, error } = parseLine(source, line);
    if (statement) statements.push(statement);
    if (error) findings.report('syntax', error.span, error.message);
  });

  const stored = statements.filter((statement) => statement.kind === 'stored');
  const inOrder = stored.filter(({ number }) => isBlockNumber(number)).sort((a, b) => a.number - b.number);
  const blocks = new Map(inOrder.map((line) => [line.number, line]));
  const changing = new Set([...SET_BY_BOARD, ...[...blocks.values()].flatMap(variablesSetBy)]);
  const loaded = new LoadedState(statements);
  // A stray zero byte among real blocks is no reason to refuse the file.
  const isNotText = stored.length === 0 && findings.all.length > 0 && isBinary(text);
  const syntaxErrors = isNotText ? [problemOfFile(file, 'syntax', t('This is not a text file.'))] : findings.all;
  return { kind: 'blocks', file, lines, settings, statements, blocks, loaded, changing, syntaxErrors };
}

/** A block's number as the board wants it written, without the dot. */
export function threeDigits(number: number): string {
  return String(number).padStart(3, '0');
}
