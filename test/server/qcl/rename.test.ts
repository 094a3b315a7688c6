import { describe, expect, it } from 'vitest';
import type { Files } from '../../support/project';
import { startAtCursor } from '../support/client';
import { CONFIG, withUnit } from '../support/fixtures';

/** The files that change, with their new text. */
async function rename(files: Files, newName: string) {
  const { client, ask } = await startAtCursor(files);
  return client.applied(await ask('rename', { newName }));
}

describe('rename', () => {
  it('reaches the project and its tests in any letter case, and nothing else', async () => {
    const files = withUnit('gl|Count = GLCOUNT + 1 ; glCount\nIF (glcount GT\n', {
      'OWN.MOD': 'GLOBAL\n  glCount W\nBEGIN\n  glCount = 1\nEND',
      'tests/a.qtest': 'TEST glCount\n  EXPECT glCount\nENDTEST',
      'other/M.CNF': CONFIG,
      'other/own.qtest': 'TEST x\n  EXPECT glCount\nENDTEST',
      'other/far.qtest': 'TARGET ..\nTEST x\n  EXPECT glCount\nENDTEST',
    });
    expect(await rename(files, 'glCuts')).toEqual({
      'M.CNF': CONFIG.replace('glCount', 'glCuts'),
      'MAIN.MOD': 'glCuts = glCuts + 1 ; glCount\nIF (glCuts GT\n',
      'tests/a.qtest': 'TEST glCount\n  EXPECT glCuts\nENDTEST',
      'other/far.qtest': 'TARGET ..\nTEST x\n  EXPECT glCuts\nENDTEST',
    });
  });

  it("takes a device's plant settings along", async () => {
    const files = withUnit('START Ax|is\nAxis:posit = 0', {
      'qmove.json': '{\r\n  "plant": { "axis": { "lag": 5 } }\r\n}',
    });
    expect(await rename(files, 'Saw')).toEqual({
      'M.CNF': CONFIG.replace('Axis', 'Saw'),
      'MAIN.MOD': 'START Saw\nSaw:posit = 0',
      'qmove.json': '{\r\n  "plant": { "Saw": { "lag": 5 } }\r\n}',
    });
  });

  it("follows a constant into counts and a device's fields", async () => {
    const config =
      'CONST\n N 4\n M N+1\nARRGBL\n a L N\nDATAGROUP\n G\n DATAPROGRAM\n N\n v L\n w L\nINTDEVICE\n P MMIQ N\nEND';
    expect(await rename({ 'M.CNF': config.replace('N 4', '|N 4') }, 'SIZE')).toEqual({
      'M.CNF': config.replace(/\bN\b/g, 'SIZE'),
    });
  });

  it('keeps a label, a SUB and a variable of one name apart', async () => {
    const code = 'glCount:\nJUMP gl|Count\nCALL glCount\nglCount = 1\nSUB glCount\nENDSUB';
    expect(await rename(withUnit(code, { 'B.MOD': 'glCount:\nJUMP glCount' }), 'Top')).toEqual({
      'MAIN.MOD': 'Top:\nJUMP Top\nCALL glCount\nglCount = 1\nSUB glCount\nENDSUB',
    });
  });

  it('may change only the letter case', async () => {
    expect((await rename(withUnit('gl|Count = 1'), 'GlCount'))['MAIN.MOD']).toBe('GlCount = 1');
  });

  it.each([
    ['gl|Count = 1', '2nd', 'A name has only'],
    ['gl|Count = 1', 'two words', 'A name has only'],
    ['gl|Count = 1', 'and', 'AND is a word of the language'],
    ['gl|Count = 1', 'true', 'TRUE is a word of the language'],
    ['gl|Count = 1', 'SLLENGTH', 'slLength is declared already, in M.CNF on line 4'],
    ['gl|Count = 1', 'secret', 'in FEED.MOD'],
    ['WAIT FEED.Do|ne', 'glCount', 'in M.CNF'],
    ['A:\nB|:', 'a', 'A is declared already'],
    ['Axis:po|sit = 1', 'x', 'are fixed'],
    ['WAIT FE|ED.Done', 'x', 'Rename FEED.MOD instead'],
    ['WA|IT 1', 'x', 'Only a name that the project declares'],
  ])('refuses %j as %j', (code, name, reason) => expect(rename(withUnit(code), name)).rejects.toThrow(reason));

  it("shares a name with another unit, unless a test's bare use would no longer be clear", async () => {
    const unit = 'GLOBAL\n  o|wn L\nBEGIN\nEND';
    expect(Object.keys(await rename(withUnit(unit), 'secret'))).toEqual(['MAIN.MOD']);
    await expect(rename(withUnit(unit, { 'a.qtest': 'TEST a\nEXPECT secret\nENDTEST' }), 'secret')).rejects.toThrow(
      'FEED.MOD',
    );
  });

  it('refuses where the folder has several configurations, and the units would be left behind', async () => {
    const files = withUnit('glCount = 1', { 'SPARE.CNF': CONFIG.replace('glCount', 'gl|Count') });
    await expect(rename(files, 'glCuts')).rejects.toThrow('Name it in qmove.json');
  });

  it('starts from the name as it was declared', async () => {
    const { ask } = await startAtCursor(withUnit('WAIT GLC|OUNT'));
    expect(await ask('prepareRename')).toMatchObject({
      placeholder: 'glCount',
      range: { start: { character: 5 }, end: { character: 12 } },
    });
  });
});
