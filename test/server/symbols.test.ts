import { describe, expect, it } from 'vitest';
import { startClient } from './support/client';
import { STRUCTURED } from './support/fixtures';

describe('workspace symbols', () => {
  async function search(query: string) {
    const client = await startClient(STRUCTURED);
    return (await client.request('workspace/symbol', { query })).map(({ location }) => client.show(location));
  }

  it('come from files that are not open, the closest first', async () => {
    expect(await search('cuts')).toEqual(['M.CNF:2 CUTS', 'a.qtest:1 it cuts']);
    expect(await search('ctone')).toEqual(['MAIN.MOD:14 CutOne']);
    expect(await search('feed')).toEqual(['FEED.MOD:1']);
    expect(await search('Main program')).toEqual([expect.stringContaining('p/SHOT.blk:1')]);
    expect(await search('GLOBAL')).toEqual([]);
  });
});
