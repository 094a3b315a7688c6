import type { Diagnostic } from '../../language/diagnostics/diagnostic';
import { t } from '../../language/i18n';
import type { Sources } from '../../language/project/sources';
import { showDuration } from '../../language/qtest/duration';
import { describeUnstyled } from '../findings/text';
import { describeEvent } from '../events';
import { note, plain, print, styled } from '../io/terminal';
import type { CoverageRecord, FailureRecord, ProblemRecord, ResultRecord, SummaryRecord, TestRecord } from './records';
import type { Report } from './report';

const MOST_EVENTS = 10;

export class TextReport implements Report {
  /** What the lines printed last stand under. */
  private heading?: string;

  constructor(
    private readonly sources: Sources,
    private readonly showsCoverage: boolean,
  ) {}

  problem(diagnostic: Diagnostic): void {
    note(...describeUnstyled(this.sources, diagnostic));
  }

  record(record: Exclude<TestRecord, ProblemRecord>): void {
    if (record.type === 'test') print(plain(`${record.file}:${record.line}: ${record.name}`));
    else if (record.type === 'result') this.printUnder(record.file, describeResult(record));
    else if (record.type === 'summary') print('', describeSummary(record));
    else if (record.type === 'coverage' && this.showsCoverage)
      this.printUnder(t('Lines that ran'), [describeCoverage(record)]);
  }

  private printUnder(heading: string, lines: readonly string[]): void {
    if (heading !== this.heading) print(styled('bold', heading));
    this.heading = heading;
    print(...lines.map((line) => `  ${line}`));
  }
}

/** The place and the cause, then the step and the values in it. */
export function describeFailure({ file, line, message, step, values, cause }: FailureRecord): string[] {
  return [
    `${file}:${line}: ${message}`,
    ...(step === undefined ? [] : [`  ${step}`]),
    ...values.map(({ name, value }) => `    ${name} = ${value}`),
    ...(cause ? [`  ${t('The program was at {0}.', `${cause.file}:${cause.line}`)}`] : []),
  ];
}

function describeResult({ status, name, simulatedMs, failure, events }: ResultRecord): string[] {
  if (status === 'error') return [`${styled('yellow', t('NOT RUN'))} ${plain(name)}`];
  const verdict = failure ? styled('red', t('FAIL')) : styled('green', t('pass'));
  // The last ones are those nearest to a failure.
  const shown = events.slice(-MOST_EVENTS).map(describeEvent);
  if (events.length > MOST_EVENTS) shown.unshift(t('Earlier events left out: {0}.', events.length - MOST_EVENTS));
  const details = [
    ...(failure ? describeFailure(failure).map(plain) : []),
    ...shown.map((line) => styled('dim', line)),
  ];
  return [
    `${verdict} ${plain(name)} ${styled('dim', `(${showDuration(simulatedMs)})`)}`,
    ...details.map((line) => `     ${line}`),
  ];
}

function describeCoverage({ file, lines }: CoverageRecord): string {
  const missed: [number, number][] = [];
  lines.forEach(({ line, hits }, index) => {
    if (hits > 0) return;
    if (index > 0 && lines[index - 1].hits === 0) missed[missed.length - 1][1] = line;
    else missed.push([line, line]);
  });
  const percent = Math.floor((100 * lines.filter(({ hits }) => hits > 0).length) / lines.length);
  const ranges = missed.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(', ');
  return `${String(percent).padStart(3)}% ${plain(file)}${ranges && styled('dim', `  ${t('never ran: {0}', ranges)}`)}`;
}

function describeSummary({ passed, failed, errors }: SummaryRecord): string {
  const parts = [styled(passed > 0 ? 'green' : 'dim', t('{0} passed', passed))];
  if (failed > 0) parts.push(styled('red', t('{0} failed', failed)));
  if (errors > 0) parts.push(styled('yellow', t('{0} not run', errors)));
  return parts.join(', ');
}
