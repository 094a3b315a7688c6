import { describe, expect, it } from 'vitest';
import { PATIENT } from '../../../support/patience';
import { LINE, PRESS } from '../programs';
import { atEntry, Session, whenReady } from './support';

describe('launch', () => {
  it.each(['', 'LINE.CNF', 'MOVE.MOD'])('takes "%s" as the program, with a thread for each task', async (program) => {
    const session = new Session();
    await Promise.all([
      session.configurationSequence(),
      session.launch({ program: session.path(program), stopOnEntry: true }),
      session.assertStoppedLocation('entry', session.place('first')),
    ]);
    const { threads } = (await session.threadsRequest()).body;
    expect(threads.map(({ name }) => name)).toEqual(['COUNT', 'MOVE', 'SLIP']);
    expect(await session.value('TIME')).toBe(0);
  });

  it('stops at a breakpoint that was set before the launch', async () => {
    const session = new Session();
    await session.initializeRequest();
    expect(await session.breakAt(['add'])).toMatchObject([{ verified: true }]);
    await session.configurationDoneRequest();
    expect(await session.go('launch', { program: session.folder })).toMatchObject({ reason: 'breakpoint', at: 'add' });
  });

  it('starts for a client that never ends its configuration', async () => {
    const session = new Session();
    await session.initializeRequest();
    await session.breakAt(['add']);
    expect(await session.go('launch', { program: session.folder })).toMatchObject({ reason: 'breakpoint', at: 'add' });
    expect(await session.go('restart', {})).toMatchObject({ reason: 'breakpoint', at: 'add' });
  });

  it('holds a machine that is paused before it has started', async () => {
    const session = new Session();
    await session.initializeRequest({ adapterID: 'qmove', clientID: 'vscode' });
    await session.send('launch', { program: session.folder });
    expect(await session.go('pause')).toMatchObject({ reason: 'pause', at: 'first' });
    await session.configurationDoneRequest();
    expect(await session.ask('qmove/state')).toMatchObject({ running: false, time: 0 });
  });

  it('takes a program relative to cwd', async () => {
    const session = new Session();
    await session.initializeRequest();
    expect((await session.startWith({ program: 'MOVE.MOD', cwd: session.folder, stopOnEntry: true })).at).toBe('first');
  });

  it.each([
    ['a project with errors', { ...LINE, 'BAD.MOD': 'WAIT 1\nturnz = 1\nlost = 2\n' }, '', /BAD\.MOD:2.*turnz/],
    ['a half-typed unit', { ...LINE, 'BAD.MOD': 'IF (turns' }, '', /BAD\.MOD:1/],
    ['a binary file', { 'X.MOD': new Uint8Array([0, 1, 2, 0, 255, 0, 0, 7]) }, 'X.MOD', /X\.MOD/],
    ['a binary block program', { 'x.blk': new Uint8Array([0, 1, 2, 0, 255, 0, 0, 7]) }, 'x.blk', /not a text file/],
    ['a unit with no .CNF', { 'X.MOD': 'WAIT 1\nEND\n' }, 'X.MOD', /no project/],
    ['a project with no task', { 'LINE.CNF': LINE['LINE.CNF'] }, '', /no task/],
    ['a missing file', LINE, 'GONE.MOD', /GONE\.MOD.*no such file/],
    ['another kind of file', { 'notes.txt': 'Oil the guides.' }, 'notes.txt', /notes\.txt/],
    ['a block program with an error', { 'x.blk': '.001 D10\n.002 Q?\n' }, 'x.blk', /x\.blk:2/],
  ])('refuses %s, says why, and can launch again', async (_, files, program, message) => {
    const session = new Session(files);
    await expect(session.prepare({ program })).rejects.toThrow(message);
    session.write({ 'other/press.blk': PRESS['press.blk'] });
    expect((await session.startWith({ program: session.path('other/press.blk'), stopOnEntry: true })).at).toBe('count');
  });

  it('answers requests that make no sense with a reason', async () => {
    const session = new Session();
    await session.initializeRequest();
    await expect(session.launchRequest({})).rejects.toThrow(/"program"/);
    await expect(session.attachRequest({})).rejects.toThrow(/cannot attach/);
    await expect(session.type('TIME')).rejects.toThrow('No program is running.');
    await expect(session.prepare({ speed: 0 })).rejects.toThrow(/from 0.1 up/);
    await session.prepare({ stopOnEntry: true });
    await expect(session.customRequest('constructor')).rejects.toThrow(/not supported/);
    await expect(session.stackTraceRequest({ threadId: 9 })).rejects.toThrow(/no thread 9/);
    await expect(session.variablesRequest({ variablesReference: 99 })).rejects.toThrow(/no longer/);
    await expect(session.customRequest('evaluate')).rejects.toThrow(/could not be carried out/);
    session.process.stdin.write('Content-Length: 3\r\n\r\n{x}');
    expect(await session.value('TIME')).toBe(0);
  });

  it('speaks the language of the client', async () => {
    const session = new Session();
    await session.initializeRequest({ adapterID: 'qmove', locale: 'it-IT' });
    await expect(session.type('TIME')).rejects.toThrow('Nessun programma è in esecuzione.');
  });
});

describe('restart', () => {
  it('runs the latest edits on a new machine, with the same breakpoints', async () => {
    const session = await whenReady();
    await session.type('kept = 5');
    await session.breakAt(['add']);
    session.write({ 'COUNT.MOD': LINE['COUNT.MOD'].replace('own = 7', 'own = 8') });
    expect((await session.go('restart', {})).reason).toBe('entry');
    expect((await session.go('continue')).at).toBe('add');
    expect(await session.values('TIME', 'kept', 'own')).toEqual([1, 0, 8]);
  });

  it('keeps the old machine if the edits have an error', async () => {
    const session = await whenReady();
    session.write({ 'SLIP.MOD': 'IF\n' });
    await expect(session.restartRequest({})).rejects.toThrow(/SLIP\.MOD:1/);
    expect(await session.value('TIME')).toBe(100);
  });
});

describe('running without debugging', () => {
  it('passes breakpoints, takes inputs, and ends at a CPU error', async () => {
    const session = new Session();
    await session.prepare({ noDebug: true, stopOnEntry: true });
    expect(await session.breakAt(['add'])).toMatchObject([{ verified: false }]);
    await expect.poll(() => session.value('turns'), PATIENT).toBeGreaterThan(20);
    const [{ body }] = await Promise.all([session.waitForEvent('exited'), session.type('mode = 1')]);
    expect(body.exitCode).toBe(1);
    expect(session.printed).toMatch(/SLIP\.MOD:4 cpu-error/);
  });
});

describe('the end', () => {
  async function racing() {
    const session = await atEntry();
    await session.continueRequest({ threadId: 1 });
    return session;
  }

  it('comes with a disconnect', async () => {
    const session = await racing();
    await Promise.all([session.waitForEvent('terminated'), session.disconnectRequest()]);
    expect(await session.exited).toEqual([0, null]);
  });

  it('comes when the client goes away', async () => {
    const session = await racing();
    session.process.stdin.end();
    expect(await session.exited).toEqual([0, null]);
  });

  it('is reported after a terminate', async () => {
    const session = await racing();
    await Promise.all([session.waitForEvent('terminated'), session.terminateRequest({})]);
    expect((await session.threadsRequest()).body.threads).toEqual([]);
  });
});
