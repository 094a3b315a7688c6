import { describe, expect, it } from 'vitest';
import { PATIENT } from '../../../support/patience';
import { PRESS } from '../programs';
import { atEntry, whenReady } from './support';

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
