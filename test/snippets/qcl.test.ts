import { join } from 'node:path';
import { expect, test } from 'vitest';
import qclSnippets from '../../snippets/qcl.json';
import testSnippets from '../../snippets/qmove-test.json';
import { expectPassing, findingsIn, scratchFolder } from '../support/built-cli';
import { writeFiles } from '../support/write-files.mjs';
import { fill } from './fill';

const SNIPPETS = Object.values({ ...qclSnippets, ...testSnippets });

function filled(prefix: string, body?: string): string {
  return fill(`${SNIPPETS.find((snippet) => snippet.prefix === prefix)!.body.join('\n')}\n`, body);
}

const SECTIONS = ['const', 'system', 'global', 'arrsys', 'arrgbl', 'timer', 'datagroup', 'bus', 'input', 'output'];
const SERVO = { move: 'move', preset: 'preset-search', tests: ['test', 'test-move', 'test-jam'] };
const DEVICES = {
  eanpos: SERVO,
  epicpos: SERVO,
  oopos2: { move: 'move-onoff', preset: 'preset-search-onoff', tests: ['test', 'test-move'] },
  dac: undefined,
};

/** A project made of nothing but snippets. */
function projectOf(device: keyof typeof DEVICES, insert: typeof filled): Record<string, string> {
  const axis = DEVICES[device];
  const cycle = axis ? `${insert('if', insert(axis.move))}IF slLength\n${insert(axis.preset)}ENDIF` : '';
  return {
    'M.CNF': `${SECTIONS.map((name) => insert(name)).join('')}${insert('intdevice', insert(`${device}-declare`))}END`,
    'A.MOD': insert(`${device}-setup`) + insert('task', cycle),
    'B.MOD': insert('begin', 'CALL NAME') + insert('sub', insert('while', insert('for', insert('delay')))),
    ...(axis && { 'a.qtest': axis.tests.map((name) => insert(name)).join('') }),
  };
}

test('each snippet, filled in, checks clean, and those of tests pass on those of programs', () => {
  const folder = scratchFolder();
  const used = new Set<string>();
  const insert = (prefix: string, body?: string) => used.add(prefix) && filled(prefix, body);
  for (const device of Object.keys(DEVICES) as (keyof typeof DEVICES)[]) {
    writeFiles(join(folder, device), projectOf(device, insert));
  }
  expect([...used].sort()).toEqual(SNIPPETS.map(({ prefix }) => prefix).sort());
  expect(findingsIn(folder).filter(({ severity }) => severity !== 'hint')).toEqual([]);
  expectPassing(folder);
});
