// The built program on real files, as an editor other than VS Code runs it.
import { once } from 'node:events';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createMessageConnection } from 'vscode-languageserver/node';
import { type DiskFiles, scratchFolder, startQmove } from '../support/built-cli';
import { writeFiles } from '../support/write-files.mjs';
import { PATIENT } from '../support/patience';
import { hasSamples, SAMPLES } from '../support/samples';
import { Client } from './support/client';

async function start(files: DiskFiles, params: object = {}, prepare?: (folder: string) => void) {
  const folder = scratchFolder(files);
  const write = (name: string, text: string) => writeFiles(folder, { [name]: text });
  prepare?.(folder);
  const server = startQmove('lsp', '--stdio');
  onTestFinished(() => void server.kill());
  const client = new Client(createMessageConnection(server.stdout, server.stdin));
  const uri = (name: string) => pathToFileURL(join(folder, name)).href;
  await client.initialize({ rootUri: uri(''), capabilities: {}, ...params });
  const problems = () => client.problems().map((problem) => problem.slice(decodeURI(uri('')).length + 1));
  return { client, server, folder, write, uri, problems };
}

const PROJECT = { 'saw/M.CNF': 'GLOBAL\n  count L\nEND\n', 'saw/A.MOD': 'WAIT missing\n' };

describe('qmove lsp --stdio', () => {
  it('sees changes on disk with no help from the client', async () => {
    const { folder, write, problems } = await start(PROJECT);
    await expect.poll(problems, PATIENT).toEqual(['saw/A.MOD:1 undeclared']);
    write('saw/M.CNF', 'GLOBAL\n  missing L\nEND\n');
    write('saw/b.mod', 'WAIT count\n');
    await expect.poll(problems, PATIENT).toEqual(['saw/b.mod:1 undeclared']);
    fs.renameSync(join(folder, 'saw'), join(folder, 'più tardi'));
    await expect.poll(problems, PATIENT).toEqual(['più tardi/b.mod:1 undeclared']);
    write('più tardi/b.mod', '\nWAIT count\n');
    await expect.poll(problems, PATIENT).toEqual(['più tardi/b.mod:2 undeclared']);
    fs.rmSync(join(folder, 'più tardi'), { recursive: true });
    await expect.poll(problems, PATIENT).toEqual([]);
  });

  it("speaks the client's language", async () => {
    const { client, uri } = await start(PROJECT, { locale: 'it-IT', rootUri: null });
    const [{ message }] = await client.check(uri('saw/A.MOD'), 'WAIT missing');
    expect(message).toContain('missing non è dichiarato');
    const { contents } = await client.ask('hover', uri('saw/A.MOD'), { position: { line: 0, character: 0 } });
    expect(contents.value).toContain('altri task');
  });

  it('reports a link loop and skips it', async () => {
    const { client, problems } = await start(PROJECT, {}, (folder) => {
      fs.symlinkSync(folder, join(folder, 'saw', 'loop'), 'junction');
      fs.symlinkSync(dirname(folder), join(folder, 'up'), 'junction');
    });
    await expect.poll(problems, PATIENT).toEqual(['saw/A.MOD:1 undeclared']);
    expect(client.log.sort()).toEqual([
      expect.stringContaining('loop is a link'),
      expect.stringContaining('up is a link'),
    ]);
  });

  it('ends when it is told to, and when its client goes', async () => {
    const [polite, abrupt] = [await start({}), await start({})];
    const exits = Promise.all([once(polite.server, 'exit'), once(abrupt.server, 'exit')]);
    await polite.client.request('shutdown');
    await polite.client.connection.sendNotification('exit');
    abrupt.server.stdin.end();
    expect((await exits).map(([code]) => code)).toEqual([0, 1]);
  });
});

const crlf = (text: string) => text.replaceAll('\n', '\r\n');
/** How each form changes the text, how it is saved, and how it changes a file's name. */
const FORMS: Record<string, [(text: string) => string, ((text: string) => Buffer)?, ((name: string) => string)?]> = {
  'Windows-1252': [crlf, (text) => Buffer.from(text, 'latin1')],
  'UTF-8 with a mark': [(text) => `\ufeff${text}`],
  'UTF-16': [crlf, (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  'UTF-16 big-endian': [crlf, (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  CR: [(text) => text.replaceAll('\n', '\r')],
  'a Ctrl-Z': [(text) => `${crlf(text)}\x1a`],
  'no final newline': [(text) => text.trimEnd()],
  'a comment last': [(text) => `${text.trimEnd()} ; così`],
  'non-breaking spaces': [(text) => text.replaceAll(' ', '\u00a0')],
  'lower case': [(text) => text.toLowerCase(), undefined, (name) => name.toLowerCase()],
  'upper case è #1 100%': [(text) => text.toUpperCase(), undefined, (name) => name.toUpperCase()],
};

const PROJECTS = [
  'examples/cut-to-length',
  ...(hasSamples ? ['eanpos', 'epicpos', 'oopos2', 'units'].map((name) => `${SAMPLES}/${name}`) : []),
];

it.each(PROJECTS)('%s has the same findings however it is saved, on disk and in the editor', async (project) => {
  const names = fs.readdirSync(project).filter((name) => /\.(cnf|mod|qtest)$/i.test(name));
  const originals: [string, string][] = [
    ...names.map((name): [string, string] => [
      name,
      fs.readFileSync(join(project, name), 'latin1').replaceAll('\r', ''),
    ]),
    ['WRONG.MOD', '; velocità\nWAIT missing\nEND\n'],
  ];
  const copies = Object.entries({ plain: [String], ...FORMS } as typeof FORMS).flatMap(
    ([form, [change, save = Buffer.from, rename = String]]) =>
      originals.map(([name, text]) => ({
        form,
        original: name,
        path: `${form}/${rename(name)}`,
        text: change(text),
        bytes: save(change(text)),
      })),
  );
  const { client, uri } = await start(Object.fromEntries(copies.map(({ path, bytes }) => [path, bytes])));
  const published = (path: string) =>
    [...client.published.values()].findLast((entry) => decodeURIComponent(entry.uri).endsWith(`/${path}`));
  const summary = (diagnostics) =>
    diagnostics.map(({ code, range }) => `${code} ${range.start.line}:${range.start.character}`);
  await expect.poll(() => copies.filter(({ path }) => !published(path)), PATIENT).toEqual([]);
  const expected = new Map(originals.map(([name]) => [name, summary(published(`plain/${name}`)!.diagnostics)]));
  expect(expected.get('WRONG.MOD')).toContain('undeclared 1:5');
  for (const { path, original } of copies)
    expect(summary(published(path)!.diagnostics), path).toEqual(expected.get(original));
  for (const { path, original, text } of copies)
    expect(summary(await client.check(uri(path), text)), path).toEqual(expected.get(original));
});
