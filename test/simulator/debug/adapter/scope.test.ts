import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { atEntry, type Session } from './support';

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
