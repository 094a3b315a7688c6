import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LSPErrorCodes } from 'vscode-languageserver';
import { LIMITS } from '../../language/limits';
import { splitLines } from '../../language/text/lines';
import { PATIENT } from '../support/patience';
import { seeded, withSlips } from '../support/random';
import { type Client, nameOf, startClient, WHOLE_FILE } from './support/client';
import { CONFIG, withUnit } from './support/fixtures';

const ORIGINALS = {
  'M.CNF': CONFIG.replace('BUS', 'DATAGROUP\n G\n DATAPROGRAM\n CUTS\n v L\nSTRUCT p\n x L\nENDSTRUCT\nBUS'),
  'MAIN.MOD': `GLOBAL
 n W OUT ; è
BEGIN
Top:
 FOR (n = 1, n LE CUTS, 1)
  Axis:tacc = POW(awSizes[n], 2) ; qmove-ignore unused
 NEXT
 IF NOT FEED.Done
  START Axis
 ELSE
  CALL Cut
 ENDIF
 JUMP Top
END
SUB Cut
 WAIT tmPause:remain
ENDSUB`,
  'a.qtest': 'TARGET .\nTEST a b\n Axis:plant.lag = 5\n FORCE ifStart = 1\n WAIT Axis:tacc EQ 1 WITHIN 1s\nENDTEST',
  'b.qtest': 'TARGET p/A.blk\nTEST a\n A1:plant.lag = V1\n EXPECT IO50\nENDTEST',
  'p/A.blk': 'V1=5 # wait\n.001 DV1\n.002 J0.1_I1.50',
};

const AT_A_POSITION = [
  'hover',
  'completion',
  'signatureHelp',
  'definition',
  'references',
  'implementation',
  'documentHighlight',
  'prepareRename',
  'rename',
  'prepareCallHierarchy',
  'codeAction',
];
const OF_A_FILE = [
  'documentSymbol',
  'foldingRange',
  'inlayHint',
  'semanticTokens/full',
  'semanticTokens/range',
  'formatting',
  'rangeFormatting',
];
const OTHER_PARAMS = {
  newName: 'fresh',
  context: { includeDeclaration: true, diagnostics: [] },
  options: { tabSize: 2, insertSpaces: true },
};

/** Every range in an answer that is not inside its file. */
function strays(client: Client, name: string, answer): string[] {
  if (typeof answer !== 'object' || answer === null) return [];
  if (answer.start && answer.end) {
    const lines = splitLines(client.textOf(name));
    const { start, end } = answer;
    const isInside = [start, end].every(({ line, character }) => character >= 0 && character <= lines[line]?.length);
    return isInside && (start.line < end.line || start.character <= end.character)
      ? []
      : [`${name} ${JSON.stringify(answer)}`];
  }
  const own = answer.uri ? nameOf(answer.uri) : name;
  return Object.entries(answer).flatMap(([key, part]) =>
    strays(client, key.startsWith('file:') ? nameOf(key) : own, part),
  );
}

/** Makes every request, those for a position at each position of the given lines. */
async function askEverything(client: Client, name: string, text: string, lines: number[]) {
  expect(strays(client, name, await client.check(name, text))).toEqual([]);
  const ask = async (feature: string, params: object) => {
    const answer = await client.ask(feature, name, { ...OTHER_PARAMS, ...params }).catch((error) => {
      if (!/rename/i.test(feature) || error.code !== LSPErrorCodes.RequestFailed) throw error;
    });
    for (const item of (feature === 'prepareCallHierarchy' && answer) || [])
      for (const way of ['incoming', 'outgoing']) await client.request(`callHierarchy/${way}Calls`, { item });
    return strays(client, name, answer).map((stray) => `${feature} ${stray}`);
  };
  const positions = lines.flatMap((line) =>
    Array.from({ length: splitLines(text)[line].length + 1 }, (_, character) => ({ line, character })),
  );
  const answers = await Promise.all([
    ...OF_A_FILE.map((feature) => ask(feature, { range: WHOLE_FILE })),
    ...positions.flatMap((position) =>
      AT_A_POSITION.map((feature) => ask(feature, { position, range: { start: position, end: position } })),
    ),
  ]);
  await client.request('workspace/symbol', { query: '' });
  expect([...answers.flat(), ...client.log].slice(0, 3), JSON.stringify(text)).toEqual([]);
}

describe.each(Object.entries(ORIGINALS))(
  'in a half-typed %s, no request fails or leaves the file',
  { timeout: 3_600_000 },
  (name, original) => {
    const start = () => startClient(withUnit('', ORIGINALS));

    it('while each line is typed', async () => {
      const client = await start();
      const lines = original.split('\n');
      for (const [line, text] of lines.entries()) {
        // Cutting after each sign, and once in each word, meets every state of the parser.
        for (const { index } of text.matchAll(/(?<=[^\w\s]|\S |\b\w)/g)) {
          const position = { line, character: index };
          await client.type(name, lines.with(line, text.slice(0, index)).join('\n'));
          const params = { ...OTHER_PARAMS, position, range: { start: position, end: position } };
          const features = [...AT_A_POSITION, ...OF_A_FILE].filter((feature) => !/rename/i.test(feature));
          expect(
            strays(client, name, await Promise.all(features.map((feature) => client.ask(feature, name, params)))),
          ).toEqual([]);
        }
      }
      expect(client.log).toEqual([]);
    });

    it('at any position of a damaged copy', async () => {
      const client = await start();
      const junk = fc.constantFrom(
        '',
        '\n',
        '\r',
        ' ',
        '(',
        ')',
        '[',
        ':',
        '.',
        ';',
        '=',
        '"',
        '😀',
        '\x1a',
        '\u00a0',
        'END\n',
        'SUB ',
        '\nTEST',
        '\nGLOBAL\n',
      );
      const slips = fc.array(fc.tuple(fc.nat(original.length), fc.nat(12), junk), { minLength: 3, maxLength: 12 });
      for (const damage of fc.sample(slips, seeded(4))) {
        const text = withSlips(original, damage);
        await askEverything(client, name, text, [...splitLines(text).keys()]);
      }
    });

    it('when it is empty, binary, or past a limit', async () => {
      const client = await start();
      const deep = 'IF 1\n'.repeat(5000) + 'SUB a\n'.repeat(5000);
      for (const text of [
        '',
        '\n',
        'a\0\x01b',
        `\n${'a = ('.repeat(LIMITS.lineLength)}`,
        `\na = ${'('.repeat(5000)}`,
        deep,
      ])
        await askEverything(client, name, text, [0]);
    });
  },
);

describe('the server', () => {
  it('answers for a position or a file that does not exist', async () => {
    const client = await startClient(withUnit('END'));
    const position = { line: 99, character: 99 };
    for (const name of ['MAIN.MOD', 'GONE.MOD', 'git:/x/A.MOD'])
      for (const feature of AT_A_POSITION.filter((each) => !/rename/i.test(each)))
        await client.ask(feature, name, { ...OTHER_PARAMS, position, range: { start: position, end: position } });
    expect(client.log).toEqual([]);
  });

  it('logs an exception in one request or one project, and goes on', async () => {
    const files = { 'bad/M.CNF': 'END', 'good/M.CNF': 'END', 'good/A.MOD': 'WAIT missing' };
    const client = await startClient(files, {
      fileSystem: (inner) => ({
        ...inner,
        readText(path) {
          if (path.includes('bad')) throw new TypeError('Broken on purpose.');
          return inner.readText(path);
        },
      }),
    });
    await expect.poll(client.problems, PATIENT).toEqual(['good/A.MOD:1 undeclared']);
    const position = { line: 0, character: 0 };
    expect(await client.ask('hover', 'bad/M.CNF', { position })).toBeNull();
    expect(await client.request('textDocument/hover', {})).toBeNull();
    expect(client.log).toContainEqual(expect.stringMatching(/^textDocument\/hover: TypeError: Broken on purpose/));
    expect((await client.ask('hover', 'good/A.MOD', { position })).contents.value).toContain('WAIT');
  });

  it('names the limit for a document that is too large', async () => {
    const client = await startClient({});
    const [only, ...rest] = await client.check('A.MOD', 'NOP\n'.repeat(LIMITS.fileBytes / 4 + 1));
    expect([only.code, only.message, rest]).toEqual([
      'limit-exceeded',
      'A.MOD is past the limit of 16 MB or 250000 lines for one file.',
      [],
    ]);
  });

  it('sends the gravest thousand findings of a file, and says so', async () => {
    const client = await startClient(withUnit(''));
    const found = await client.check('MAIN.MOD', `${'Axis:tacc = 1500\n'.repeat(1200)}WAIT missing`);
    expect([found.length, found[0].message, found[1].code]).toEqual([
      1000,
      expect.stringContaining('1201 findings'),
      'undeclared',
    ]);
  });
});
