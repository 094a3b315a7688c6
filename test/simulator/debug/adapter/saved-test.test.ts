import { describe, expect, it } from 'vitest';
import { expectPassing } from '../../../support/built-cli';
import { PRESS } from '../programs';
import { atEntry, type Session, whenReady } from './support';

/** Saves the run, and has `qmove test` pass it. */
async function saved(session: Session, file = 'run.qtest') {
  const { text } = await session.ask('qmove/saveAsTest', { name: 'a run; recorded', path: session.path(file) });
  session.write({ [file]: text });
  expectPassing(session.path(file));
  return text.split('\n').map((line) => line.trim());
}

describe('Save as test', () => {
  it('gives each input at its time, and expects the outputs and positions', async () => {
    const session = await whenReady();
    await session.type('ifstart = own - 6');
    await session.runFor(400);
    for (const text of ['FORCE samples[LIMIT] = -2', 'ratio = 0.5', 'own = 1', 'RSWRN axis']) await session.type(text);
    await session.runFor(1500);
    await session.type('RELEASE samples[3]');
    expect(await saved(session, 'tests/run.qtest')).toEqual([
      'TARGET ..',
      '',
      'TEST a run, recorded',
      'RUN 100ms',
      'ifStart = 1',
      'RUN 400ms',
      'FORCE samples[3] = -2',
      'ratio = 0.5',
      'COUNT.own = 1',
      'RSWRN Axis',
      'RUN 1500ms',
      'RELEASE samples[3]',
      'EXPECT ofDone EQ 1',
      expect.stringMatching(/^EXPECT Axis:posit EQ (99[5-9]|100[0-5])$/),
      'ENDTEST',
      '',
    ]);
  });

  it('passes when inputs were given at breakpoints, and through a power cycle', async () => {
    const session = await whenReady();
    await session.breakAt([{ at: 'call', condition: 'turns % 300 EQ 0' }]);
    await session.go('continue');
    await session.type('ifStart = 1');
    await session.go('continue');
    await session.go('qmove/powerCycle', {});
    await session.go('continue');
    expect((await saved(session)).filter((line) => /^(RUN|if|POWER)/.test(line))).toEqual([
      'RUN 299ms',
      'ifStart = 1',
      'RUN 301ms',
      'POWERCYCLE',
      'RUN 300ms',
    ]);
  });

  it('keeps a pulse that was ended at the breakpoint that it led to', async () => {
    const session = await whenReady();
    await session.breakAt(['start']);
    await session.type('ifStart = 1');
    await session.go('continue');
    await session.type('ifStart = 0');
    await session.runFor(2000);
    const lines = await saved(session);
    expect(lines.slice(4, -3)).toEqual([
      'RUN 100ms',
      'ifStart = 1',
      'RUN 1ms',
      'ifStart = 0',
      'RUN 2000ms',
      'EXPECT ofDone EQ 1',
    ]);
  });

  it('leaves out a future that was abandoned', async () => {
    const session = await whenReady();
    await session.type('ifStart = 1');
    await session.runFor(100);
    await session.go('qmove/goBack', { time: 50 });
    expect((await saved(session)).join('\n')).not.toContain('ifStart');
  });

  it('works for a block program', async () => {
    const session = await atEntry(PRESS, { program: 'press.blk' });
    await session.type('IO50 = 1');
    await session.runFor(300);
    expect(await saved(session)).toEqual(expect.arrayContaining(['TARGET press.blk', 'IO50 = 1', 'EXPECT IO18 EQ 1']));
  });

  it('says so if the run ended in an error', async () => {
    const session = await whenReady();
    await session.type('mode = 1');
    await session.go('continue');
    expect((await session.ask('qmove/saveAsTest')).text).toMatch(/RUN 1ms\n {2}; This fails until .*zero/i);
  });
});
