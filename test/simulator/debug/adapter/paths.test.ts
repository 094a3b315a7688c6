import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../support/built-cli';
import { LINE } from '../programs';
import { atEntry, Session } from './support';

describe('files and paths', () => {
  it.each([
    ['backslashes', (path: string) => path.replaceAll('/', '\\')],
    ['forward slashes', (path: string) => path.replaceAll('\\', '/')],
    ['a drive letter in the other case', (path: string) => path.replace(/^[A-Z]:/, (drive) => drive.toLowerCase())],
    ['a URI', (path: string) => pathToFileURL(path).href],
  ])('knows a file by %s', async (_, spell) => {
    const session = new Session();
    const { path, line } = session.place('add');
    await session.initializeRequest();
    const configure = () => session.setBreakpointsRequest({ source: { path: spell(path) }, breakpoints: [{ line }] });
    expect(await session.startWith({ program: spell(session.folder) }, configure)).toMatchObject({
      reason: 'breakpoint',
      at: 'add',
    });
    await session.breakAt(['call']);
    expect((await session.go('continue')).at).toBe('call');
    expect((await session.go('continue')).at).toBe('call');
  });

  it('knows a file through a link', async () => {
    const session = await atEntry();
    const link = join(scratchFolder(), 'link');
    symlinkSync(session.folder, link, 'junction');
    const breakpoints = [{ line: session.place('add').line }];
    await session.setBreakpointsRequest({ source: { path: join(link, 'COUNT.MOD') }, breakpoints });
    expect((await session.go('continue')).at).toBe('add');
  });

  it.each([
    ['Windows-1252 with CRLF', (text: string) => Buffer.from(`${text.replaceAll('\n', ' ; è\r\n')}\x1a`, 'latin1')],
    ['UTF-16 with CR', (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r')}`, 'utf16le')],
  ])('finds the same lines in %s', async (_, encode) => {
    const session = new Session();
    session.write({ 'COUNT.MOD': encode(LINE['COUNT.MOD']) });
    await session.hitBreakpoint({ program: session.folder }, session.place('add'));
    expect(await session.value('turns')).toBe(1);
  });

  it('counts lines from 0 and writes URIs for a client that asks', async () => {
    const session = new Session();
    await session.initializeRequest({ adapterID: 'qmove', linesStartAt1: false, pathFormat: 'uri' });
    const { path, line } = session.place('add');
    await session.startWith({ program: session.folder }, () =>
      session.setBreakpointsRequest({ source: { path }, breakpoints: [{ line: line - 1 }] }),
    );
    const [top] = (await session.stackTraceRequest({ threadId: 1 })).body.stackFrames;
    expect([top.name, top.line]).toEqual(['ADD', line - 1]);
    expect(top.source?.path).toMatch(/^file:.*linea%20pi%C3%B9%20lunga\/COUNT\.MOD$/);
  });
});
