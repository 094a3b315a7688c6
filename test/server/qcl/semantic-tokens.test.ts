import { describe, expect, it } from 'vitest';
import type { Files } from '../../support/project';
import { startClient } from '../support/client';
import { withSteps, withUnit } from '../support/fixtures';

describe('semantic tokens', () => {
  async function tokens(files: Files, name: string, range?: object) {
    const client = await startClient(files);
    const { tokenTypes, tokenModifiers } = client.capabilities.semanticTokensProvider!.legend;
    const { data } = await client.ask(range ? 'semanticTokens/range' : 'semanticTokens/full', name, { range });
    const found: string[] = [];
    for (let [at, line, start] = [0, 0, 0]; at < data.length; at += 5) {
      const [down, across, length, type, bits] = data.slice(at, at + 5);
      [line, start] = [line + down, down > 0 ? across : start + across];
      const text = files[name].split('\n')[line].slice(start, start + length);
      found.push([text, tokenTypes[type], ...tokenModifiers.filter((_, bit) => bits & (1 << bit))].join(' '));
    }
    return found;
  }

  it('say what each name is, even on a line that is half typed', async () => {
    const code = 'Top:\nslLength = CUTS + Axis:st_still + missing\nSTART Axis\nIF (FEED.Done AND ifStart';
    expect(await tokens(withUnit(code), 'MAIN.MOD')).toEqual([
      'Top label declaration',
      'slLength variable modification static',
      'CUTS variable readonly',
      'Axis class',
      'st_still property readonly',
      'START method',
      'Axis class',
      'FEED namespace',
      'Done variable',
      'ifStart variable readonly',
    ]);
  });

  it('cover a range of a test', async () => {
    const range = { start: { line: 2, character: 0 }, end: { line: 2, character: 99 } };
    expect(await tokens(withSteps('glCount = 1\nEXPECT tmPause'), 'a.qtest', range)).toEqual(['tmPause event']);
  });
});
