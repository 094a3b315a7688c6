import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { PATIENT } from '../../support/patience';
import { PRESS } from './programs';
import { atEntry, type Session, whenReady } from './session';

describe('the views of the machine', () => {
  it.each([
    ['qcl', () => atEntry(), 'ifStart', 'ofDone'],
    ['blocks', () => atEntry(PRESS, { program: 'press.blk' }), 'IO50', 'IO18'],
  ])('are told of a %s machine, in expressions that can be read', async (kind, start, input, output) => {
    const session = await start();
    const info = await session.ask('qmove/describe');
    expect(info).toMatchObject({ kind, inputs: [{ name: input, flag: true }], outputs: [{ name: output }] });
    const [{ axis, states, parameters, plant }] = info.devices;
    const drawn = Object.values({ ...axis, unit: undefined }).filter((part) => typeof part === 'string');
    const expressions = [...drawn, ...[...states, ...parameters, ...plant].map(({ name }) => name)];
    const { values } = await session.ask('qmove/state', { expressions: [...expressions, 'nothing'] });
    expect(Object.keys(values).filter((name) => values[name].value === null)).toEqual(['nothing']);
  });

  it('set, force and release while the machine runs', async () => {
    const session = await whenReady();
    await session.continueRequest({ threadId: 1 });
    expect(await session.ask('qmove/set', { name: 'ifStart', value: '1' })).toEqual({ value: 1, text: '1' });
    await expect.poll(() => session.value('ofDone'), PATIENT).toBe(1);
    expect(await session.ask('qmove/force', { name: 'turns' })).toMatchObject({ forced: true });
    await session.ask('qmove/set', { name: 'turns', value: '3' });
    expect(await session.ask('qmove/state', { expressions: ['turns'] })).toMatchObject({
      running: true,
      values: { turns: { value: 3, forced: true } },
    });
    await session.ask('qmove/release', { name: 'turns' });
    await expect.poll(() => session.value('turns'), PATIENT).toBeGreaterThan(3);
  });

  it('see which commands are pending, and why one would be refused', async () => {
    const session = await whenReady();
    const command = async (wanted: string) =>
      (await session.ask('qmove/state', { devices: ['Axis'] })).commands.Axis.find(({ name }) => name === wanted);
    expect(await command('START')).toEqual({ name: 'START', pending: false });
    await session.ask('qmove/command', { device: 'Axis', command: 'EMRG' });
    expect((await command('EMRG'))?.pending).toBe(true);
    await session.runFor(2);
    expect((await command('START'))?.refusal).toMatch(/st_emrg/);
  });

  it('list the events with their lines, and follow a step back', async () => {
    const session = await whenReady();
    await session.type('FORCE mode = 2');
    await session.runFor(10);
    const source = { file: expect.stringMatching(/SLIP\.MOD$/), line: session.place('range').line - 1 };
    expect((await session.ask('qmove/events')).events).toMatchObject([
      { code: 'out-of-range', severity: 'warning', time: 101, lastTime: 110, count: 10, source },
    ]);
    await session.go('qmove/goBack', { time: 103 });
    expect((await session.ask('qmove/events')).events).toMatchObject([{ count: 3 }]);
    await session.go('qmove/goBack', { time: 100 });
    expect((await session.ask('qmove/events')).events).toEqual([]);
  });

  it('hear of changes, and of the new machine after a restart', async () => {
    const session = await atEntry();
    const heard: object[] = [];
    session.on('qmove/status', ({ body }) => heard.push(body));
    await session.ask('qmove/describe');
    await session.runFor(30);
    await expect.poll(() => heard.at(-1), PATIENT).toMatchObject({ time: 30, running: false });
    await session.go('restart', {});
    await expect.poll(() => heard.at(-1), PATIENT).toMatchObject({ time: 0, newMachine: true });
  });
});

describe('the scope', () => {
  async function recording(...expressions: string[]) {
    const session = await atEntry();
    await session.ask('qmove/scope', { expressions });
    return session;
  }
  const lastSamples = async (session: Session, span: number) =>
    (await session.ask('qmove/scopeWindow', { span, buckets: 100 })).traces[0].max;

  it("starts with the axis's position, speed and following error", async () => {
    const { channels } = await (await atEntry()).ask('qmove/scope');
    expect(channels.map(({ expression }) => expression)).toEqual(['Axis:posit', 'Axis:vel', 'Axis:follerr']);
    expect(channels[0]).toMatchObject({ unit: 'Um', digital: false });
  });

  it('samples every tick, so that a spike shows at any zoom', async () => {
    const session = await recording('turns', 'turns EQ 54321');
    await session.runFor(100_000);
    expect(await lastSamples(session, 2)).toEqual([99_998, 99_999, 100_000]);
    const { times, step, traces } = await session.ask('qmove/scopeWindow', { buckets: 50 });
    expect(times.filter((_, index) => traces[1].max[index] === 1)).toEqual([54_321 - (54_321 % step)]);
    expect((await session.ask('qmove/scope')).channels.map(({ digital }) => digital)).toEqual([false, true]);
  });

  it('follows a step back and a new future, and survives a restart', async () => {
    const session = await recording('turns');
    await session.runFor(10_000);
    await session.go('qmove/goBack', { time: 50 });
    await session.type('turns = 0');
    await session.runFor(2);
    expect(await lastSamples(session, 3)).toEqual([49, 50, 1, 2]);
    await session.go('restart', {});
    await session.runFor(2);
    expect(await lastSamples(session, 3)).toEqual([0, 1, 2]);
  });

  it.each([
    [{ edge: 'rising', mode: 'single' }, 30],
    [{ edge: 'falling', mode: 'repeat' }, 300],
    [{ edge: 'rising', mode: 'repeat', holdOff: 150 }, 230],
  ] as const)('triggers on %o', async (options, triggeredAt) => {
    const session = await atEntry();
    await session.ask('qmove/scope', { trigger: { expression: 'turns % 100', level: 30, ...options } });
    await session.runFor(350);
    expect(await session.ask('qmove/scopeWindow', { buckets: 10 })).toMatchObject({ triggeredAt });
  });

  it('stays as it was if an expression is wrong', async () => {
    const session = await recording('turns');
    await expect(session.ask('qmove/scope', { expressions: ['total', 'turnz'] })).rejects.toThrow(/turnz/);
    expect((await session.ask('qmove/scope')).channels).toMatchObject([{ expression: 'turns' }]);
  });

  it('exports CSV whose headings stay text', async () => {
    const session = await recording('-turns', 'length[1, 1]', '6 / (turns - 4)');
    await session.runFor(5);
    const path = session.path('scope.csv');
    expect(await session.ask('qmove/scopeCsv', { path, span: 2 })).toEqual({ rows: 3 });
    expect(readFileSync(path, 'utf8').split(/\r?\n/)).toEqual([
      `time_ms,'-turns,"length[1, 1]",6 / (turns - 4)`,
      '3,-3,0,-6',
      '4,-4,0,',
      '5,-5,0,6',
      '',
    ]);
    await expect(session.ask('qmove/scopeCsv', { path: session.path('no/x.csv') })).rejects.toThrow(/no such file/);
  });
});
