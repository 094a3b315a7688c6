import { expect, test } from 'vitest';
import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { RENUMBER_BLOCKS } from '../../../server/blocks';
import { ask, URI } from './support';

test('renaming a block moves its group, and nothing else can be renamed', () => {
  const { result, textOf } = ask<WorkspaceEdit>('rename', 'J0.¦20 ; .020 D1 ; END', { newName: '.100' });
  const changes = result.changes![URI].map(({ range, newText }) => `${textOf(range)} ${newText}`);
  expect(changes).toEqual(['20 100', '.020 .100', '.021 .101']);
  expect(() => ask('rename', 'J0.¦20 ; .020 END', { newName: '300' })).toThrow(/outside 1 to 203/);
  expect(() => ask('prepareRename', 'D¦V1')).toThrow(/Only the number of a block/);
});

test('a block is inserted before the one at the cursor, or below it', () => {
  const insert = (marked: string) =>
    ask<{ edits: TextEdit[] }>(RENUMBER_BLOCKS, marked, { operation: { kind: 'insert' } });
  expect(insert('D1 ; # ¦note ; END').result.edits.map(({ newText }) => newText)).toEqual(['.002 D0\n.003']);
  expect(insert('END ; ¦').result).toEqual({ refusal: 'Put the cursor on a numbered block first.' });
});
