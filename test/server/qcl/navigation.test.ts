import { describe, expect, it } from 'vitest';
import type { Files } from '../../support/project';
import { type Options, startAtCursor } from '../support/client';
import { withConfig, withSteps, withUnit } from '../support/fixtures';

async function places(feature: string, files: Files, params = {}, options?: Options): Promise<string[]> {
  const { client, ask } = await startAtCursor(files, options);
  return (await ask(feature, params)).map(client.show);
}

describe('go to definition', () => {
  it.each([
    [withUnit('GLC|OUNT = 1'), 'M.CNF:7 glCount'],
    [withUnit('GLOBAL\n  glCount W\nBEGIN\n  gl|Count = 1\nEND'), 'MAIN.MOD:2 glCount'],
    [withUnit('WAIT FEED.Do|ne'), 'FEED.MOD:2 Done'],
    [withUnit('WAIT FE|ED.Done'), 'FEED.MOD:1'],
    [withUnit('WAIT Axis:po|sit'), 'M.CNF:21 Axis'],
    [withUnit('Top:\nJUMP to|p'), 'MAIN.MOD:1 Top'],
    [withUnit('CALL C|ut\nEND\nSUB Cut\nENDSUB'), 'MAIN.MOD:3 Cut'],
    [withUnit('IF (gl|Count GT'), 'M.CNF:7 glCount'],
    [withConfig('CUTS * 2', 'CU|TS * 2'), 'M.CNF:2 CUTS'],
    [withSteps('EXPECT sec|ret'), 'FEED.MOD:4 secret'],
    [withUnit('END', { 'b.qtest': 'TARGET MA|IN.MOD' }), 'M.CNF:1'],
  ])('%#', async (files, place) => expect(await places('definition', files)).toEqual([place]));

  it('stays within its own project', async () => {
    const files = { 'a/M.CNF': 'GLOBAL\n x L', 'a/A.MOD': 'x = 1', 'b/M.CNF': 'GLOBAL\n\n x L', 'b/A.MOD': '|x = 1' };
    expect(await places('definition', files)).toEqual(['b/M.CNF:3 x']);
  });
});

describe('references', () => {
  const files = withUnit('slLength = gl|Count\nGLCOUNT = 2 ; glCount\n', {
    'OWN.MOD': 'GLOBAL\n  glCount W\nBEGIN\n  glCount = 1\nEND',
    'tests/a.qtest': 'TEST glCount\n  EXPECT glCount\n  FORCE glCount = 1\nENDTEST',
  });
  const writes = ['MAIN.MOD:2 GLCOUNT', 'tests/a.qtest:3 glCount'];
  const reads = ['MAIN.MOD:1 glCount', 'tests/a.qtest:2 glCount'];

  it('lists the declaration, the writes and then the reads, in units and tests', async () => {
    expect(await places('references', files, { context: { includeDeclaration: true } })).toEqual([
      'M.CNF:7 glCount',
      ...writes,
      ...reads,
    ]);
  });

  it('finds the tests with no workspace folder too', async () => {
    expect(await places('references', files, { context: { includeDeclaration: false } }, { rootUri: null })).toEqual([
      ...writes,
      ...reads,
    ]);
  });

  it('gives the writes alone as implementations', async () => {
    expect(await places('implementation', files)).toEqual(writes);
  });

  it("tells one device's member from another's", async () => {
    const code = 'Axis:off|set = 1\nPump:offset = 1\nWAIT Axis.OFFSET';
    expect(await places('references', withUnit(code), { context: {} })).toEqual([
      'MAIN.MOD:1 offset',
      'MAIN.MOD:3 OFFSET',
    ]);
  });

  it('highlights reads apart from writes', async () => {
    const { ask } = await startAtCursor(withUnit('gl|Count = glCount + 1\nslLength = 1'));
    const found = await ask('documentHighlight');
    expect(found.map(({ range, kind }) => [range.start.character, kind])).toEqual([
      [0, 3],
      [10, 2],
    ]);
  });
});
