import { expect, test } from 'vitest';
import snippets from '../../snippets/qmove-blocks.json';
import { blockFindings, boardOf } from '../support/blocks';
import { fill } from './fill';

const filled = ({ body }: { body: string[] }) => fill(body.join(' ; '));

test.each(Object.entries(snippets))('%s checks clean on current firmware', (_, snippet) => {
  const findings = blockFindings(filled(snippet), { board: { firmware: 'current' } });
  // A snippet is part of a program, so the blocks around it are not there.
  expect(findings.filter((finding) => !finding.startsWith('missing-block'))).toEqual([]);
});

test('the whole program makes a shot and retracts', () => {
  expect(blockFindings(filled(snippets.Program))).toEqual([]);
  const board = boardOf(filled(snippets.Program)).set('IO50 = 1').run(1000);
  expect(board.read('A1 BLOCK')).toEqual([4000, 5]);
  expect(board.set('IO50 = 0', 'IO52 = 1').run(500).read('A1 BLOCK V315')).toEqual([0, 2, 0]);
});
