import { describe, expect, it } from 'vitest';
import { THREADS } from '../programs';
import { atEntry, whenReady } from './support';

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
