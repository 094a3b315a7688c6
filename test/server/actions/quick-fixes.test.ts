import { describe, expect, it } from 'vitest';
import type { Files } from '../../support/project';
import { startAtCursor } from '../support/client';
import { withSteps, withUnit } from '../support/fixtures';

async function actions(files: Files, only?: string[]) {
  const { client, name, position, ask } = await startAtCursor(files);
  const found = await ask('codeAction', {
    range: { start: position, end: position },
    context: { diagnostics: [], only },
  });
  return {
    titles: found.map(({ title }) => title),
    /** Gives the files that change, and makes sure that the finding is gone. */
    async choose(title: RegExp) {
      const { edit, diagnostics } = found.find((action) => title.test(action.title));
      const changed = client.applied(edit);
      for (const [file, text] of Object.entries(changed)) await client.type(file, text);
      const left = await client.check(name, client.textOf(name));
      expect(left.map(({ message }) => message)).not.toContain(diagnostics[0].message);
      return changed;
    },
  };
}

describe('quick fixes', () => {
  it('mend a spelling in a unit, a test or qmove.json', async () => {
    expect(await (await actions(withUnit('Axis:tac|dec = 5'))).choose(/taccdec/)).toEqual({
      'MAIN.MOD': 'Axis:taccdec = 5',
    });
    expect((await (await actions(withSteps('EXPECT gl|Cont'))).choose(/glCount/))['a.qtest']).toContain(
      'EXPECT glCount\n',
    );
    expect(await (await actions(withUnit('', { 'qmove.json': '{ "ru|ls": {} }' }))).choose(/rules/)).toEqual({
      'qmove.json': '{ "rules": {} }',
    });
  });

  it("declare a variable in the .CNF, with that file's line ends", async () => {
    const files = { 'M.CNF': 'GLOBAL\r\n  glCount L\r\nEND\r\n', 'A.MOD': 'glPie|ces = glCount\n' };
    expect((await (await actions(files)).choose(/^Declare/))['M.CNF']).toMatch(
      /^GLOBAL\r\n {2}glCount L\r\n {2}glPieces +L\r\nEND\r\n$/,
    );
  });

  it('are those of the finding at the cursor, or else of its line', async () => {
    const line = (text: string) =>
      actions(withUnit(`${text}\nWAIT ofLmp`)).then(({ titles }) => titles.filter((title) => /^Change/.test(title)));
    expect(await line('WAIT glCo|nt + ifStrt')).toEqual(['Change to glCount']);
    expect(await line('|WAIT glCont + ifStrt')).toEqual(['Change to glCount', 'Change to ifStart']);
    expect((await actions(withUnit('WAIT glCo|nt'), ['refactor'])).titles).toEqual([]);
  });

  it.each([
    ['Axis:tacc = 15|00  ', 'Axis:tacc = 1500 ; qmove-ignore out-of-range  '],
    ['Axis:tacc = 15|00 ;slow', 'Axis:tacc = 1500 ;slow qmove-ignore out-of-range'],
    ['Axis:tacc = 15|00 ; qmove-ignore unused', 'Axis:tacc = 1500 ; qmove-ignore unused, out-of-range'],
    ['Axis:tacc = 15|00\x1a', 'Axis:tacc = 1500 ; qmove-ignore out-of-range\x1a'],
  ])('silence %j', async (before, after) => {
    expect(await (await actions(withUnit(before))).choose(/^Silence/)).toEqual({ 'MAIN.MOD': after });
  });

  it('silence a finding in a block program with its own kind of comment', async () => {
    expect(await (await actions({ 'A.blk': '.001 J0.|9' })).choose(/^Silence/)).toEqual({
      'A.blk': '.001 J0.9 # qmove-ignore missing-block',
    });
  });

  it('do not offer to silence a line that cannot be read or run', async () => {
    expect((await actions(withUnit('WAIT (|'))).titles).toEqual([]);
    expect((await actions(withSteps('EXPECT zzzz|zzzzz'))).titles).toEqual([]);
  });
});
