import { describe, expect, it } from 'vitest';
import { startClient } from '../support/client';
import { STRUCTURED } from '../support/fixtures';

describe('folding', () => {
  async function folds(name: string, text?: string) {
    const client = await startClient(STRUCTURED);
    await client.type(name, text);
    const found = await client.ask('foldingRange', name);
    return found.map(({ startLine, endLine, kind = '' }) => `${startLine + 1}-${endLine + 1} ${kind}`.trim());
  }

  it('covers comments, sections, each branch and SUBs', async () => {
    expect(await folds('MAIN.MOD')).toEqual(['1-2 comment', '3-4', '5-12', '7-8', '9-11', '14-16']);
  });

  it('covers tests and regions, and leaves a block that is not closed', async () => {
    expect(await folds('a.qtest')).toEqual(['1-2']);
    expect(await folds('MAIN.MOD', '; region set-up\nIF 1\nNOP\n; endregion')).toEqual(['1-4 region']);
  });
});
