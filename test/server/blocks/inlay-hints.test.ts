import { expect, test } from 'vitest';
import type { InlayHint } from 'vscode-languageserver';
import { ask } from './support';

test('inlay hints name variables and I/O, but not where the comment already does', () => {
  const { result, lines } = ask<InlayHint[]>('inlayHint', 'V1=5 # slow ; # 18 == Lamp ; VA1V1PV120_I1.50B1.18');
  expect(result.map(({ position, label }) => [lines[position.line].slice(5, position.character), label])).toEqual([
    ['VA1V1', 'slow'],
    ['VA1V1PV120_I1.50', 'start shot'],
    ['VA1V1PV120_I1.50B1.18', 'Lamp'],
  ]);
});
