// A counted loop that runs past either end of an array.
import { t } from '../../i18n';
import { evaluate, type Storage } from '../flow/evaluate';
import type { Flow } from '../flow/flow';
import { exactly } from '../flow/interval';
import { expressionsOf, walkExpression } from '../syntax/walk';
import { countedLoopOf } from './support/counted-loop';
import { problemOfIndex } from './cpu-errors';
import type { Report } from './support/report';

export function checkLoopIndices(flow: Flow, report: Report): void {
  const { unit } = flow;
  const { blocks, statements } = unit.syntax;
  const closings = new Map(blocks.map(({ open, close }) => [open, close]));
  const reported = new Set(report.all.flatMap(({ code, span }) => (code === 'bad-index' ? [span.line] : [])));
  for (const block of blocks) {
    if ((block.kind !== 'for' && block.kind !== 'while') || !flow.stateAt(flow.code.entries[block.open])) continue;
    const body: number[] = [];
    for (let index = block.open + 1; index < block.close; index = (closings.get(index) ?? index) + 1) body.push(index);
    const loop = countedLoopOf(unit, block, body);
    if (!loop) continue;
    const read = (value: number) => (storage: Storage) =>
      storage.kind === 'variable' && storage.symbol === loop.counter ? exactly(value) : undefined;
    for (const index of body) {
      if (reported.has(statements[index].line)) continue;
      const moved = index > loop.stepAt ? loop.step : 0;
      for (const expression of expressionsOf(statements[index]))
        walkExpression(expression, (node) => {
          const array = node.kind === 'reference' ? unit.resolutions.get(node) : undefined;
          if (node.kind !== 'reference' || array?.kind !== 'variable') return;
          node.indices.forEach((part, position) => {
            const [first, last] = [loop.first, loop.last ?? loop.first].map((value) =>
              problemOfIndex(array.symbol, position, evaluate(part, { unit, read: read(value + moved) })),
            );
            if (!first && !last) return;
            const pass = first ? t('The first pass of the loop goes wrong here.') : t('The loop runs too far.');
            // A wrong first pass has no second. Before a wrong last one, the line runs rightly.
            report.report('bad-index', part, `${pass} ${first ?? last}`, {
              severity: first ? 'warning' : 'information',
              related: [report.place(statements[block.open], t('The loop starts here.'))],
            });
          });
        });
    }
  }
}
