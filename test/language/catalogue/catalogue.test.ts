import { describe, expect, it } from 'vitest';
import { BUILT_IN_CATALOGUE } from '../../../language/catalogue/catalogue';
import type { Condition, Member } from '../../../language/catalogue/description';
import { deviceDescriptionSchema } from '../../../language/catalogue/description-schema';
import { BUILT_IN_DEVICES } from '../../../language/catalogue/devices';
import { TABLES } from './tables';

const device = (type: string) => BUILT_IN_CATALOGUE.get(type)!;

function rowsOf(table: string): [string, string[]][] {
  return table
    .trim()
    .split('\n')
    .flatMap((line) => {
      const [names, ...facts] = line.trim().split(/ +/);
      return names.split(',').map((name): [string, string[]] => [name, facts.toSorted()]);
    });
}

function shorthand({ member, is, value }: Condition): string {
  return is === '=' ? `${value === 0 ? '!' : ''}${member.replace('st_', '')}` : `${member}${is}${value}`;
}

function factsOf({ type, retentive, access, values, min, max, conditions = [] }: Member): string[] {
  const range = values ? `${values[0].value}..${values.at(-1)!.value}` : min !== undefined && `${min}..${max}`;
  return [type, retentive && 'kept', access === 'read' && 'ro', range, ...conditions.map(shorthand)]
    .filter((fact) => typeof fact === 'string')
    .sort();
}

describe.each(Object.entries(TABLES))('%s', (type, { members, commands }) => {
  it('has the members of its tables', () => {
    const actual = device(type).members.all.map((entry) => [entry.name, factsOf(entry)]);
    expect(Object.fromEntries(actual)).toEqual(Object.fromEntries(rowsOf(members)));
  });

  it('has the commands of its table, in order of priority', () => {
    const actual = device(type).commands.all.map(({ name, conditions = [] }) => [
      name,
      conditions.map(shorthand).sort(),
    ]);
    expect(actual).toEqual(rowsOf(commands));
  });
});

describe.each(BUILT_IN_DEVICES)('the description of $type', (description) => {
  const asJson = JSON.parse(JSON.stringify(description));

  it('has the form that users write', () => {
    const { data, error } = deviceDescriptionSchema.safeParse(asJson);
    expect(error).toBeUndefined();
    expect(data).toMatchObject(asJson);
  });

  it('has every text in English and Italian', () => {
    const texts: unknown[] = [];
    JSON.stringify(description, (key, value) => {
      if (['text', 'label', 'proviso'].includes(key)) texts.push(value);
      return value;
    });
    const words = expect.stringMatching(/\S/);
    expect(texts.length).toBeGreaterThan(1);
    for (const text of texts) expect(text).toEqual({ en: words, it: words });
  });
});

describe('names', () => {
  it.each([
    ['EPICPOS', 'cnratio', 'cntratio'],
    ['EANPOS', 'prmdir', 'prsdir'],
    ['OOPOS2', 'prsdire', 'prsdir'],
    ['EANPOS', 'prsvvel', 'prsvel'],
    ['EPICPOS', 'sprsvl', 'sprsvel'],
    ['EPICPOS', 'deriwt', 'derivt'],
    ['EANPOS', 'folterr', 'follerr'],
    ['EANPOS', 'st_follower', 'st_foller'],
    ['OOPOS2', 'slowly', 'slowdly'],
    ['OOPOS2', 'tolp', 'tollp'],
    ['OOPOS2', 'toln', 'tolln'],
  ])('%s has no %s, and suggests %s', (type, misread, meant) => {
    expect(device(type).members.get(misread)).toBeUndefined();
    expect(device(type).members.suggest(misread)).toBe(meant);
  });

  it('suggests commands and types for their misreadings', () => {
    expect(['CNDIR', 'REGION'].map((name) => device('EPICPOS').commands.suggest(name))).toEqual(['CNTDIR', 'REGON']);
    expect(BUILT_IN_CATALOGUE.suggest('OOP0S2')).toBe('OOPOS2');
  });

  it.each([
    ['EANPOS', 'tinvt', 'tinv'],
    ['EPICPOS', 'INTEGREG', 'intreg'],
    ['OOPOS2', 'st_sttoll', 'st_sttol'],
    ['eanpos', 'Stopt', 'stopt'],
  ])('%s accepts %s for %s', (type, spelling, name) => {
    expect(device(type).members.get(spelling)?.name).toBe(name);
  });
});
