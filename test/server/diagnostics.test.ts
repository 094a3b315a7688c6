import { describe, expect, it } from 'vitest';
import { PATIENT } from '../support/patience';
import { nameOf, startClient, uriOf } from './support/client';
import { withUnit } from './support/fixtures';

const CONFIG = 'GLOBAL\n  count L\nEND\n';
const RIGHT = 'count = count + 1\nEND\n';
const WRONG = 'WAIT missing\nEND\n';
const eventually = (problems: () => string[]) => expect.poll(problems, PATIENT);

describe('diagnostics', () => {
  it('give the place, the level, the message and a link to the rule', async () => {
    const client = await startClient(withUnit('END'));
    const [warning] = await client.check('MAIN.MOD', 'Axis:taccdec = 1500');
    expect(warning).toMatchObject({
      severity: 2,
      code: 'out-of-range',
      source: 'qmove',
      range: { end: { line: 0, character: 19 } },
    });
    expect(warning.message).toContain('0 to 999');
    expect(warning.codeDescription!.href).toMatch(/\/docs\/rules\.md#out-of-range$/);
    expect(await client.check('MAIN.MOD', 'Axis:taccdec = 999')).toEqual([]);
  });

  it('point at the second place, and fade what never runs', async () => {
    const client = await startClient({});
    const found = await client.check('M.CNF', 'GLOBAL\n  a L\n  a L\nEND\nmore');
    expect(client.show(found.find(({ code }) => code === 'duplicate')!.relatedInformation![0].location)).toBe(
      'M.CNF:2 a',
    );
    expect(found.find(({ code }) => code === 'unreachable')!.tags).toEqual([1]);
  });

  it('come for every kind of file in the workspace, with none open', async () => {
    const client = await startClient({
      'a/M.CNF': CONFIG,
      'a/X.mod': WRONG,
      'a/t/x.QTEST': 'TEST a\nEXPECT missing\nENDTEST',
      'b/qmove.json': '{ "tsks": [] }',
      'c/SHOT.TXT': '.001 D10\n.002 J0.9\n',
      'node_modules/d/M.CNF': 'GLOBAL\n?',
      '.history/M.CNF': 'GLOBAL\n?',
    });
    await eventually(client.problems).toEqual([
      'a/X.mod:1 undeclared',
      'a/t/x.QTEST:2 undeclared',
      'b/qmove.json:1 bad-project',
      'c/SHOT.TXT:2 missing-block',
    ]);
  });

  it('follow unsaved text in the .CNF into every unit and test, until it is closed', async () => {
    const client = await startClient({
      'M.CNF': CONFIG,
      'A.MOD': 'WAIT count',
      'B.MOD': 'WAIT count',
      't/a.qtest': 'TEST a\nEXPECT count\nENDTEST',
    });
    await client.check('A.MOD');
    await client.type('M.CNF', 'END');
    await eventually(client.problems).toEqual(['A.MOD:1 undeclared', 'B.MOD:1 undeclared', 't/a.qtest:2 undeclared']);
    await client.close('M.CNF');
    await eventually(client.problems).toEqual([]);
  });

  it('follow changes on disk, where the text in the editor still wins', async () => {
    const client = await startClient({ 'M.CNF': CONFIG, 'A.MOD': RIGHT, 'B.MOD': 'END' });
    await client.check('A.MOD');
    await client.changeDisk({ 'A.MOD': WRONG, 'B.MOD': WRONG, 'new.Mod': WRONG });
    await eventually(client.problems).toEqual(['B.MOD:1 undeclared', 'new.Mod:1 undeclared']);
    await client.changeDisk({ 'qmove.json': '{ "rules": { "undeclared": "off" } }' });
    await eventually(client.problems).toEqual([]);
  });

  it('vanish with a file or a folder, and follow one that is renamed', async () => {
    const client = await startClient({ 'v1.0/M.CNF': CONFIG, 'v1.0/A.MOD': WRONG, 'v1.0/B.MOD': WRONG });
    await eventually(client.problems).toHaveLength(2);
    await client.changeDisk({ 'v1.0/B.MOD': undefined });
    await eventually(client.problems).toEqual(['v1.0/A.MOD:1 undeclared']);
    const moved = {
      'v1.0/M.CNF': undefined,
      'v1.0/A.MOD': undefined,
      'più tardi/M.CNF': CONFIG,
      'più tardi/A.MOD': WRONG,
    };
    await client.changeDisk(moved, ['v1.0', 'più tardi']);
    await eventually(client.problems).toEqual(['più tardi/A.MOD:1 undeclared']);
    await client.changeDisk({ 'più tardi/M.CNF': undefined, 'più tardi/A.MOD': undefined }, ['più tardi']);
    await eventually(client.problems).toEqual([]);
  });

  it('are one notice for a unit with no .CNF, for as long as it has none', async () => {
    const client = await startClient({ 'A.MOD': WRONG });
    await eventually(client.problems).toEqual(['A.MOD:1 no-project']);
    await client.changeDisk({ 'M.CNF': CONFIG });
    await eventually(client.problems).toEqual(['A.MOD:1 undeclared']);
    await client.changeDisk({ 'M.CNF': undefined });
    await eventually(client.problems).toEqual(['A.MOD:1 no-project']);
  });

  it('keep sibling projects apart, in folders that come and go', async () => {
    const files = {
      '/one/M.CNF': CONFIG,
      '/one/A.MOD': RIGHT,
      '/two/M.CNF': 'END',
      '/two/A.MOD': 'WAIT count',
      '/three/M.CNF': CONFIG,
      '/three/A.MOD': WRONG,
    };
    const [one, two, three] = ['/one', '/two', '/three'].map((name) => ({ uri: uriOf(name), name }));
    const client = await startClient(files, { workspaceFolders: [one, two] });
    await eventually(client.problems).toEqual(['file:///two/A.MOD:1 undeclared']);
    await client.connection.sendNotification('workspace/didChangeWorkspaceFolders', {
      event: { added: [three], removed: [two] },
    });
    await eventually(client.problems).toEqual(['file:///three/A.MOD:1 undeclared']);
  });

  it('cover the project of a file that is opened with no folder, while it is open', async () => {
    const client = await startClient(
      { 'M.CNF': CONFIG, 'A.MOD': RIGHT, 'B.MOD': WRONG, 'a.qtest': 'RUN 1s' },
      { rootUri: null },
    );
    await client.type('A.MOD');
    await eventually(client.problems).toEqual(['B.MOD:1 undeclared', 'a.qtest:1 syntax']);
    await client.close('A.MOD');
    await eventually(client.problems).toEqual([]);
  });

  it('take a unit that a qmove.json lists from another folder as part of that project', async () => {
    const client = await startClient({
      'common/A.MOD': WRONG,
      'saw/M.CNF': CONFIG,
      'saw/qmove.json': '{ "tasks": ["../common/A.MOD"] }',
    });
    await client.type('common/A.MOD');
    await eventually(client.problems).toEqual(['common/A.MOD:1 undeclared']);
    await client.type('common/A.MOD', RIGHT);
    await eventually(client.problems).toEqual([]);
  });

  it('check an untitled buffer alone, as what it looks like', async () => {
    const client = await startClient({ 'M.CNF': CONFIG });
    await client.check('untitled:Untitled-1', 'WAIT (missing\nWAIT other', 'qcl');
    await client.check('untitled:Untitled-2', 'GLOBAL\n  a Q\nEND', 'qcl');
    await client.check('untitled:Untitled-3', '.001 J0.9', 'qmove-blocks');
    await client.check('untitled:/project/NEW.MOD', WRONG, 'qcl');
    expect(client.problems()).toEqual([
      'untitled:/project/NEW.MOD:1 undeclared',
      'untitled:Untitled-1:1 no-project',
      'untitled:Untitled-1:1 syntax',
      'untitled:Untitled-2:1 no-project',
      'untitled:Untitled-2:2 bad-declaration',
      'untitled:Untitled-3:1 missing-block',
    ]);
    for (const uri of client.published.keys()) if (uri.startsWith('untitled')) await client.close(uri);
    await eventually(client.problems).toEqual([]);
  });

  it("leave other tools' files alone, even inside a project", async () => {
    const foreign = {
      'go.mod': 'module example.test/tool\n\ngo 1.22\n',
      'my.cnf': '[mysqld]\nport = 3306\n',
      'tls/openssl.cnf': 'HOME = .\n[ req ]\n',
      'song.mod': 'M.K.\0\0\x01\x02abc',
      'notes.txt': 'Oil the slide.\n',
    };
    const client = await startClient({ 'M.CNF': CONFIG, 'stray/empty.mod': '', ...foreign });
    for (const [name, text] of Object.entries(foreign)) {
      expect(await client.check(name, text, name.endsWith('.txt') ? 'plaintext' : 'qcl')).toEqual([]);
      expect(await client.ask('formatting', name, { options: { tabSize: 2, insertSpaces: true } })).toBeNull();
      expect(await client.request('qmove/languageOf', { uri: uriOf(name), text })).toBeNull();
    }
    expect([client.problems(), client.log]).toEqual([[], []]);
    expect(await client.request('qmove/languageOf', { uri: uriOf('S.TXT'), text: '.001 D10\n' })).toBe('qmove-blocks');
  });

  it.each([
    'file:///C:/Saw%20Line/A.MOD',
    'file:///c%3A/Saw%20Line/A.MOD',
    'file:///c%3A%5CSaw%20Line%5CA.MOD',
    'file:///C:/SAW%20LINE/a.mod',
  ])('know %s as the one file that it is', async (uri) => {
    const client = await startClient(
      { 'c:/Saw Line/M.CNF': CONFIG, 'c:/Saw Line/A.MOD': WRONG },
      { rootUri: 'file:///C%3A/Saw%20Line/' },
    );
    await eventually(client.problems).toEqual(['file:///c:/Saw Line/A.MOD:1 undeclared']);
    await client.check(uri, `\n${WRONG}`);
    expect(client.problems()).toEqual([`${nameOf(uri)}:2 undeclared`]);
    await client.close(uri);
    await eventually(client.problems).toEqual(['file:///c:/Saw Line/A.MOD:1 undeclared']);
  });

  it('are not sent again for a file that an edit leaves as it was', async () => {
    const client = await startClient({ 'M.CNF': CONFIG, 'A.MOD': RIGHT, 'B.MOD': WRONG });
    await eventually(client.problems).toHaveLength(1);
    const before = client.published.get(uriOf('B.MOD'));
    await client.check('A.MOD', `\n${RIGHT}`);
    await client.check('A.MOD', RIGHT);
    expect(client.published.get(uriOf('B.MOD'))).toBe(before);
  });
});
