import { describe, expect, it } from 'vitest';
import type { Files } from '../../support/project';
import { startAtCursor, uriOf } from '../support/client';
import { withUnit } from '../support/fixtures';

describe('call hierarchy', () => {
  const CODE =
    'CALL Cut\nCALL Move\nEND\nSUB Cut\n  CALL Move\n  CALL Move\n  glCount = 1\nENDSUB\nSUB Move\n  WAIT glCount\nENDSUB\n';

  async function calls(direction: 'incoming' | 'outgoing', cursor: string, more: Files = {}) {
    const { client, ask } = await startAtCursor(withUnit(CODE.replace(cursor.replace('|', ''), cursor), more));
    const [item] = await ask('prepareCallHierarchy');
    expect(item.uri).toBe(uriOf('MAIN.MOD'));
    const found = await client.request(`callHierarchy/${direction}Calls`, { item });
    return found.map(
      ({ from, to = from, fromRanges }) => `${to.name} (${to.detail}) ${fromRanges.map(({ start }) => start.line + 1)}`,
    );
  }

  it('gives the callers of a SUB', async () => {
    expect(await calls('incoming', 'CALL Mo|ve')).toEqual(['MAIN (MAIN.MOD) 2', 'Cut (MAIN.MOD) 5,6']);
  });

  it('gives what a SUB or a task calls', async () => {
    expect(await calls('outgoing', 'SUB C|ut')).toEqual(['Move (MAIN.MOD) 5,6']);
    expect(await calls('outgoing', 'E|ND')).toEqual(['Cut (MAIN.MOD) 1', 'Move (MAIN.MOD) 2']);
    expect(await calls('outgoing', 'gl|Count')).toEqual([]);
  });

  it('gives the writers and the readers of a variable', async () => {
    expect(await calls('incoming', 'gl|Count', { 'a.qtest': 'TEST counts\n  EXPECT glCount\nENDTEST' })).toEqual([
      'Cut (writes it · MAIN.MOD) 7',
      'Move (reads it · MAIN.MOD) 10',
      'counts (reads it · a.qtest) 2',
    ]);
  });
});
