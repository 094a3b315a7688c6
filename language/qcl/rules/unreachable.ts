import { t } from '../../i18n';
import type { Flow } from '../flow/flow';
import { reach } from '../flow/reach';
import type { Statement } from '../syntax/ast';
import type { Report } from './support/report';

/** The syntax demands these lines whether they run or not, as the END after `JUMP MAIN`. */
const CLOSERS: readonly Statement['kind'][] = ['end', 'endsub', 'next'];

export function checkReach(flow: Flow, report: Report): void {
  const { instructions, entries } = flow.code;
  const { scope, syntax } = flow.unit;
  // A line that did not parse may be the JUMP or the ENDIF that is missing.
  if (
    instructions.some(({ op }) => op === 'unknown') ||
    syntax.diagnostics.some(({ severity }) => severity === 'error')
  )
    return;
  // A SUB that nothing calls is `unused`.
  const live = reach([0, ...[...scope.subs.values()].map(({ statement }) => entries[statement])], (index) =>
    flow.openEdges(index),
  );
  let dead: Statement[] = [];
  instructions.forEach(({ statement, hidden }, index) => {
    if (statement && !hidden && !live.has(index) && !CLOSERS.includes(statement.kind)) dead.push(statement);
    if (dead.length === 0 || (statement && !live.has(index))) return;
    const [first, last] = [dead[0], dead[dead.length - 1]];
    const span = { line: first.line, start: first.start, end: last.end };
    report.report(
      'unreachable',
      span,
      t('This code never runs.'),
      last.line > first.line ? { endLine: last.line } : {},
    );
    dead = [];
  });
}
