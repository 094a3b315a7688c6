import { describe, expect, it } from 'vitest';
import { PATIENT } from '../../../support/patience';
import { THREADS } from '../programs';
import { atEntry, type Session, whenReady } from './support';

describe('watches and the console', () => {
  it("evaluate QCL, with the names of the frame's unit", async () => {
    const session = await whenReady();
    const [[count], [move]] = [await session.stack(THREADS.COUNT), await session.stack(THREADS.MOVE)];
    expect(await session.value('OWN + turns / 3 + Axis.toll', count.id)).toBe(45);
    expect(await session.value('COUNT.own', move.id)).toBe(7);
    expect(await session.type('NOT ifStart')).toBe('1');
  });

  it.each(['watch', 'hover'])('never change the machine from a %s', async (context) => {
    const session = await whenReady();
    for (const expression of ['ifStart = 1', 'POWERCYCLE', 'Axis.EMRG']) {
      await expect(session.evaluateRequest({ expression, context })).rejects.toThrow();
    }
    expect(await session.values('ifStart', 'turns')).toEqual([0, 100]);
  });

  it('set a watched expression', async () => {
    const session = await whenReady();
    await session.customRequest('setExpression', { expression: 'samples[LIMIT]', value: 'turns' });
    expect(await session.value('samples[3]')).toBe(100);
  });

  it('set an input while the machine runs', async () => {
    const session = await atEntry();
    await session.breakAt(['start']);
    await session.continueRequest({ threadId: 1 });
    await expect.poll(() => session.value('Axis:st_loopon'), PATIENT).toBe(1);
    expect(await session.go('evaluate', { expression: 'ifStart = 1' })).toMatchObject({ at: 'start' });
  });

  it.each(['EMRG Axis', 'axis.emrg'])('send the command %s', async (text) => {
    const session = await whenReady();
    expect(await session.type(text)).toBe('EMRG is pending until the next sample.');
    await session.runFor(2);
    expect(await session.value('Axis:st_emrg')).toBe(1);
    expect(await session.type('START Axis')).toMatch(/will be refused.*st_emrg/);
  });

  it('suspend and resume a task, and set an output', async () => {
    const session = await whenReady();
    await session.type('SUSPEND COUNT');
    await session.type('SETOUT ofDone');
    await session.runFor(10);
    await session.type('RESUME COUNT');
    await session.runFor(10);
    expect(await session.values('turns', 'ofDone')).toEqual([110, 1]);
  });

  it('force a value against the program until it is released', async () => {
    const session = await whenReady();
    expect(await session.type('FORCE turns = 5')).toBe('5 [forced]');
    await session.runFor(10);
    expect((await session.variables((await session.scopes()).Variables)).turns.value).toBe('5 [forced]');
    expect(await session.type('release turns')).toBe('5');
    await session.runFor(10);
    expect(await session.values('turns', 'total')).toEqual([15, 5050 + 10 * 5 + 105]);
  });

  const SLIPS: [string, RegExp][] = [
    ['turnz', /turnz.*turns/],
    ['turnz = 1', /turnz/],
    ['turns =', /Expected/],
    ['turns +', /Expected/],
    ['Axis:possit', /possit.*posit/],
    ['Axis.possit', /possit.*posit/],
    ['STRAT Axis', /STRAT/],
    ['Axis:st_still = 1', /read-only/],
    ['FORCE LIMIT = 1', /cannot be forced/],
    ['samples[0] = 1', /index 0/],
    ['1 / mode', /Division by zero/],
    ['RUN 5', /needs a unit/],
    ['EXPECT ofDone', /belongs in a test/],
    ['', /nothing to evaluate/],
  ];

  it('explain what is wrong', async () => {
    const session = await atEntry();
    for (const [text, why] of SLIPS) await expect(session.type(text), text).rejects.toThrow(why);
  });
});

describe('completion in the console', () => {
  async function offered(session: Session, text: string) {
    const { targets } = (await session.completionsRequest({ text, column: text.length + 1 })).body;
    return targets.map(
      ({ label, start, length }) => text.slice(0, start! - 1) + label + text.slice(start! - 1 + length!),
    );
  }

  it('knows its place', async () => {
    const session = await atEntry();
    expect(await offered(session, '1 + tur')).toEqual(['1 + turns']);
    expect(await offered(session, 'ow')).toContain('own');
    expect(await offered(session, 'STA')).toContain('START');
    expect(await offered(session, 'START ')).toEqual(['START Axis']);
    expect(await offered(session, 'axis:plant.ja')).toEqual(['axis:plant.jammed']);
    const members = await offered(session, 'Axis:');
    expect(members).toEqual(expect.arrayContaining(['Axis:posit', 'Axis:plant']));
    expect(members).not.toContain('Axis:turns');
  });
});
