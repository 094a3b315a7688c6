import { describe, expect, it } from 'vitest';
import { PATIENT } from '../../../support/patience';
import { LINE, THREADS } from '../programs';
import { atEntry, type Session, whenReady } from './support';

async function walk(session: Session, ...commands: string[]) {
  const places = [];
  for (const command of commands) places.push((await session.go(command)).at);
  return places;
}

async function stoppedAt(mark: string) {
  const session = await atEntry();
  await session.breakAt([mark]);
  await session.go('continue');
  await session.breakAt([], mark);
  return session;
}

describe('stepping', () => {
  it('runs the first statement from the entry', async () => {
    const session = await atEntry();
    expect((await session.go('next')).reason).toBe('step');
    expect(await session.values('own', 'turns')).toEqual([7, 0]);
  });

  it('goes over a call', async () => {
    const session = await stoppedAt('count');
    expect(await walk(session, 'next', 'next')).toEqual(['call', 'yield']);
    expect(await session.value('samples[1]')).toBe(1);
  });

  it('goes into calls and out of them', async () => {
    const session = await stoppedAt('call');
    expect(await walk(session, 'stepIn', 'stepIn', 'stepIn')).toEqual(['add', 'nested', 'note']);
    expect(await session.stack(THREADS.COUNT)).toMatchObject([
      { name: 'NOTE', at: 'note' },
      { name: 'ADD', at: 'nested' },
      { name: 'COUNT', at: 'call' },
    ]);
    expect(await walk(session, 'stepOut', 'stepOut')).toEqual(['return', 'yield']);
  });

  it('stops at a breakpoint inside a call that it goes over', async () => {
    const session = await stoppedAt('call');
    await session.breakAt(['note']);
    expect(await session.go('next')).toMatchObject({ reason: 'breakpoint', at: 'note' });
  });

  it('runs the whole machine until a WAIT is over', async () => {
    const session = await whenReady();
    await session.type('ifStart = 1');
    await session.breakAt(['moving']);
    await session.go('continue');
    expect(await session.go('next', THREADS.MOVE)).toMatchObject({ reason: 'step', at: 'done' });
    const [time, turns, position] = await session.values('TIME', 'turns', 'Axis:posit');
    expect(turns).toBe(time);
    expect(Math.abs(position - 1000)).toBeLessThanOrEqual(5);
  });

  it('can be paused in a WAIT that never ends, which the call stack shows', async () => {
    const session = await whenReady();
    await session.nextRequest({ threadId: THREADS.MOVE });
    await expect.poll(() => session.value('TIME'), PATIENT).toBeGreaterThan(200);
    expect(await session.go('pause', THREADS.MOVE)).toMatchObject({ reason: 'pause', at: 'idle' });
    expect(await session.stack(THREADS.MOVE)).toMatchObject([{ name: 'MOVE: waits for ifStart' }]);
  });

  it('stops when the task ends', async () => {
    const session = await atEntry({ 'LINE.CNF': LINE['LINE.CNF'], 'ONCE.MOD': 'turns = 1\nEND\n' });
    await walk(session, 'next', 'next', 'next');
    expect(await session.stack(1)).toMatchObject([{ name: 'ONCE: finished' }]);
  });
});

describe('time', () => {
  it('is shown in a task that is still at work', async () => {
    const session = await atEntry({ ...LINE, 'BOOT.MOD': 'kept = 1\nEND\n' });
    expect(await session.runFor(10)).toMatchObject({ threadId: 2, at: 'yield' });
    await session.continueRequest({ threadId: 1 });
    expect((await session.go('pause', 1)).threadId).not.toBe(1);
  });

  it('moves by a tick, by a given time, or until a condition holds', async () => {
    const session = await atEntry();
    await session.go('qmove/stepTick', {});
    expect(await session.values('TIME', 'turns')).toEqual([1, 1]);
    await session.go('evaluate', { expression: 'run 1.5s', context: 'repl' });
    expect(await session.values('TIME', 'turns')).toEqual([1501, 1501]);
    await session.go('evaluate', { expression: 'WAIT turns GE 2000', context: 'repl' });
    expect(await session.value('TIME')).toBe(2000);
    await session.go('evaluate', { expression: 'WAIT ofDone WITHIN 1s', context: 'repl' });
    expect(await session.value('TIME')).toBe(3000);
    await expect(session.ask('qmove/runFor', { ms: -1 })).rejects.toThrow(/1 ms or more/);
  });

  it('stands still while the machine is stopped', async () => {
    const session = await whenReady();
    await session.type('ifStart = 1');
    await session.runFor(500);
    const before = await session.values('TIME', 'Axis:posit', 'Axis:plant.position');
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(await session.values('TIME', 'Axis:posit', 'Axis:plant.position')).toEqual(before);
  });

  it.each([undefined, 0.1, 5])('never runs ahead of the wall clock at speed %s', async (speed) => {
    const session = await atEntry(LINE, { speed });
    const start = performance.now();
    await session.runFor(200 * (speed ?? 1));
    // The first tick runs at once.
    expect((performance.now() - start) * (speed ?? 1) + 1).toBeGreaterThanOrEqual(await session.value('TIME'));
  });

  it('changes its speed while it runs', async () => {
    const session = await atEntry(LINE, { speed: 0.1 });
    await Promise.all([session.runFor(600_000), session.ask('qmove/speed', { speed: 'unlimited' })]);
    expect(await session.ask('qmove/state')).toMatchObject({ time: 600_000, speed: 'unlimited', running: false });
  });

  it('goes on through a power cycle, which keeps only what is retentive', async () => {
    const session = await whenReady();
    await session.type('kept = 5');
    expect((await session.go('evaluate', { expression: 'POWERCYCLE' })).at).toBe('first');
    expect(await session.values('TIME', 'kept', 'turns', 'Axis:st_init')).toEqual([100, 5, 0, 0]);
  });
});
