import { expect, test } from 'vitest';
import type { DocumentSymbol, FoldingRange } from 'vscode-languageserver';
import { ask } from './support';

const SUBROUTINES = 'J1.20 ; J1.22 ; END ; # Shot ; # 18 == Lamp ; .020 D1 ; J2 ; D2 ; J2 ; .040 END';

test('the outline lists the subroutines by their headings', () => {
  const { result } = ask<DocumentSymbol[]>('documentSymbol', SUBROUTINES);
  expect(result.map(({ name, range }) => [name, range.start.line, range.end.line])).toEqual([
    ['.001 Main program', 0, 2],
    ['.020 Shot', 5, 6],
    ['.022 Subroutine', 7, 8],
    ['.040 Group of blocks', 9, 9],
  ]);
});

test('sections and comments fold', () => {
  const { result } = ask<FoldingRange[]>('foldingRange', SUBROUTINES);
  expect(result.map(({ startLine, endLine }) => `${startLine}-${endLine}`).sort()).toEqual([
    '0-2',
    '3-4',
    '5-6',
    '7-8',
  ]);
});
