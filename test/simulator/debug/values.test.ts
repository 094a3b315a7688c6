import { describe, expect, it } from 'vitest';
import { PATIENT } from '../../support/patience';
import { THREADS } from './programs';
import { atEntry, type Session, whenReady } from './session';

describe('the Variables view', () => {
  it("has the unit's own variables, the shared ones, inputs, outputs and each device", async () => {
    const session = await whenReady();
    const scopes = await session.scopes();
    expect(Object.keys(scopes)).toEqual(['COUNT', 'Variables', 'Inputs', 'Outputs', 'Axis', 'Constants']);
    expect(await session.variables(scopes.COUNT)).toMatchObject({ own: { value: '7' } });
    expect(await session.variables(scopes.Variables)).toMatchObject({
      turns: { value: '100', evaluateName: 'turns', type: 'L: passes through the main loop' },
    });
    expect(Object.keys(await session.variables(scopes.Inputs))).toEqual(['ifStart']);
    expect(Object.keys(await session.scopes(THREADS.MOVE))).toContain('Other units');
  });

  it('shows units and meanings, the number first', async () => {
    const session = await whenReady();
    await session.type('Axis:ramptype = 1');
    await session.type('ratio = 0.1');
    const axis = await session.variables((await session.scopes()).Axis);
    expect(axis).toMatchObject({
      maxpos: { value: '999999 Um' },
      ramptype: { value: '1 (epicycloidal)' },
      st_loopon: { value: expect.stringMatching(/^1\b/), presentationHint: { attributes: ['readOnly'] } },
    });
    expect(await session.variables(axis.plant.variablesReference)).toHaveProperty('lag');
    expect(await session.type('ratio')).toBe('0.1');
  });

  it('gives a large array in pages, or in ranges to a client that asks for it whole', async () => {
    const session = await whenReady();
    const { variablesReference, indexedVariables } = (await session.variables((await session.scopes()).Variables))
      .samples;
    expect(indexedVariables).toBe(2500);
    const page = await session.variables(variablesReference, { filter: 'indexed', start: 2498, count: 100 });
    expect(Object.keys(page)).toEqual(['[2499]', '[2500]']);
    const ranges = await session.variables(variablesReference);
    expect(Object.keys(ranges)).toEqual(['[1..1000]', '[1001..2000]', '[2001..2500]']);
    const last = ranges['[2001..2500]'].variablesReference;
    await session.setVariableRequest({ variablesReference: last, name: '[2002]', value: '5' });
    expect(await session.value('samples[2002]')).toBe(5);
  });

  it('gives a data group by recipe and step', async () => {
    const session = await atEntry();
    await session.type('length[2, 3] = 40');
    const { body } = await session.evaluateRequest({ expression: 'length', context: 'watch' });
    const recipes = await session.variables(body.variablesReference);
    expect(Object.keys(recipes)).toEqual(['[1]', '[2]', '[3]']);
    expect((await session.variables(recipes['[2]'].variablesReference))['[2, 3]']).toMatchObject({
      value: '40',
      evaluateName: 'length[2, 3]',
    });
  });

  it.each([
    ['Variables', 'turns', 'LIMIT * 2', '6'],
    ['Variables', 'mode', '200', '-56'],
    ['Inputs', 'ifStart', 'TRUE', '1'],
    ['Axis', 'setpos', '250 Um', '250 Um'],
    ['Axis', 'ramptype', '1 (straight)', '1 (epicycloidal)'],
  ])('in %s sets %s to %s', async (scope, name, value, shown) => {
    const session = await whenReady();
    const variablesReference = (await session.scopes())[scope];
    expect((await session.setVariableRequest({ variablesReference, name, value })).body.value).toBe(shown);
  });

  it.each([
    ['st_still', '0', /read-only/],
    ['setpos', '25 mm', /mm/],
    ['setpos', '1,5', /,/],
    ['plant', '1', /not a single value/],
  ])('refuses to set %s to %s', async (name, value, why) => {
    const session = await whenReady();
    const variablesReference = (await session.scopes()).Axis;
    await expect(session.setVariableRequest({ variablesReference, name, value })).rejects.toThrow(why);
  });
});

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
