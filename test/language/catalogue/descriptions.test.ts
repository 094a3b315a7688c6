// Users' own device descriptions.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { machineOf } from '../../support/machine';
import { findingsOf, projectOf } from '../../support/project';

const read = (path: string) => readFileSync(path, 'utf8');
const EXAMPLE = read('test/conformance/other-devices/devices/counter3.json');

const filesWith = (description: string | object, task = 'END', declaration = 'COUNTER3 10 2.CNT01') => ({
  'qmove.json': '{ "devices": ["own.json"] }',
  'own.json': typeof description === 'string' ? description : JSON.stringify({ type: 'COUNTER3', ...description }),
  'M.CNF': `INTDEVICE\nPieces ${declaration}\nEND`,
  'T.MOD': task,
});

describe('a description', () => {
  it('is the one that the manual shows', () => {
    const shown = [...read('docs/describing-devices.md').matchAll(/```json\n([^`]+)```/g)].map(([, json]) =>
      JSON.parse(json),
    );
    expect(shown).toContainEqual(JSON.parse(EXAMPLE));
  });

  it('gives the checker its names, access and ranges', () => {
    const task = 'Pieces:limit = 0\nPieces:st_run = 1\nPieces:limits = 1\nLAUNCH Pieces\nEND';
    expect(findingsOf(filesWith(EXAMPLE, task))).toEqual([
      'T.MOD:1 out-of-range',
      'T.MOD:2 read-only',
      'T.MOD:3 unknown-member',
      'T.MOD:4 unknown-command',
    ]);
  });

  it('gives the simulator its events', () => {
    const { act, run, events } = machineOf(filesWith(EXAMPLE));
    for (const statement of [
      'START Pieces',
      'INIT Pieces',
      'INIT Pieces',
      'Pieces:warnAt = 101',
      'START Pieces',
      'Pieces:warnAt = 5',
    ]) {
      act(statement);
      run(10);
    }
    expect(events.map(({ code }) => code)).toEqual(['command-refused', 'out-of-range', 'write-condition']);
  });

  it("has a flag's range tested before the value becomes 1", () => {
    const { act, read, events } = machineOf(filesWith({ members: [{ name: 'on', type: 'F', min: 0, max: 1 }] }));
    act('Pieces:on = 2');
    expect([read('Pieces:on'), events.map(({ code }) => code)]).toEqual([1, ['out-of-range']]);
  });

  it.each([
    ['<=', 4, true],
    ['<=', 5, true],
    ['<=', 6, false],
    ['>=', 4, false],
    ['>=', 5, true],
    ['>=', 6, true],
  ])('has the checker and the simulator agree on level %s 5, at %i', (is, level, holds) => {
    const description = {
      members: [{ name: 'level' }, { name: 'st_on' }],
      commands: [{ name: 'GO', conditions: [{ member: 'level', is, value: 5 }], effects: { st_on: 1 } }],
    };
    const files = filesWith(description, `Pieces:level = ${level}\nGO Pieces\nEND`);
    expect(findingsOf(files)).toEqual(holds ? [] : ['T.MOD:2 command-refused']);
    const { run, read, events } = machineOf(files);
    run(2);
    expect([read('Pieces:st_on'), events.map(({ code }) => code)]).toEqual(holds ? [1, []] : [0, ['command-refused']]);
  });

  it('replaces a built-in type, model and all', () => {
    const description = {
      type: 'eanpos',
      members: [{ name: 'st_busy' }],
      commands: [{ name: 'START', effects: { st_busy: 1 } }],
    };
    const { run, read } = machineOf(filesWith(description, 'START Pieces\nEND', 'EANPOS'));
    run(2);
    expect(read('Pieces:st_busy')).toBe(1);
    expect(() => read('Pieces:posit')).toThrow('posit');
  });

  it('with no sampling time takes its commands on every tick, or at once if it is immediate', () => {
    const description = { members: [{ name: 'st_on' }], commands: [{ name: 'GO', effects: { st_on: 1 } }] };
    const seen = [false, true].map((immediate) => {
      const { act, run, read } = machineOf(filesWith({ ...description, immediate }));
      act('GO Pieces');
      const atOnce = read('Pieces:st_on');
      run(1);
      return [atOnce, read('Pieces:st_on')];
    });
    expect(seen).toEqual([
      [0, 1],
      [1, 1],
    ]);
  });
});

describe('a faulty description', () => {
  it.each<[object, string]>([
    [{ members: [{ name: 'a' }, { name: 'A' }] }, 'members.1.name: The description has A twice.'],
    [{ members: [{ name: 'limit' }, { name: 'a', max: 'limt' }] }, 'has no member limt. Did you mean limit?'],
    [{ members: [{ name: 'a', min: 5, max: 1 }] }, 'min is 5, which is above max, 1.'],
    [{ members: [{ name: 'a', type: 'B', initial: 200 }] }, 'a has type B, which cannot hold 200.'],
    [{ commands: [{ name: 'GO', effects: { st_on: 1 } }] }, 'The description has no member st_on.'],
    [{ commands: [{ name: 'GO', conditions: [{ member: 'x', value: 1 }] }] }, 'The description has no member x.'],
    [{ members: [{ name: 'a', retentiv: true }] }, 'Did you mean "retentive"?'],
    [{ members: [{ name: 'a', type: 'Q' }] }, 'members.0.type'],
    [{ members: [{ name: 'two words' }] }, 'members.0.name: A name has only letters'],
    [{ members: [{ name: 'a', max: null }] }, 'Write a number, or the name of a member.'],
    [{ text: { it: 'Contapezzi' } }, 'text: Write a text'],
  ])('%j is reported in its file: %s', (description, message) => {
    const { problems } = projectOf(filesWith(description));
    expect(problems).toMatchObject([
      { file: '/project/own.json', code: 'bad-project', message: expect.stringContaining(message) },
    ]);
  });
});
