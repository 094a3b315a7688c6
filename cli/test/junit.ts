import { groupBy } from '../../language/maps';
import { escapeXml, tag } from '../../language/text/xml';
import { describeEvent } from '../events';
import type { ResultRecord } from './records';
import { describeFailure } from './text-report';

/** A suite for each file. Times are seconds on the clock. */
export function junitOf(results: readonly ResultRecord[]): string {
  const suites = [...groupBy(results, ({ file }) => file)].map(([name, cases]) =>
    tag('testsuite', { name, ...totalsOf(cases) }, cases.map(testCaseOf)),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('testsuites', { name: 'qmove', ...totalsOf(results) }, suites)}\n`;
}

function testCaseOf({ name, file, line, durationMs, status, failure, events }: ResultRecord): string {
  const parts: string[] = [];
  if (failure) {
    const details = escapeXml(describeFailure(failure).join('\n'));
    parts.push(tag(status === 'error' ? 'error' : 'failure', { message: failure.message }, details));
  }
  if (events.length > 0) parts.push(tag('system-out', {}, escapeXml(events.map(describeEvent).join('\n'))));
  return tag('testcase', { name, classname: file, file, line, time: durationMs / 1000 }, parts);
}

function totalsOf(results: readonly ResultRecord[]): Record<string, number> {
  return {
    tests: results.length,
    failures: results.filter(({ status }) => status === 'failed').length,
    errors: results.filter(({ status }) => status === 'error').length,
    time: results.reduce((sum, { durationMs }) => sum + durationMs, 0) / 1000,
  };
}
