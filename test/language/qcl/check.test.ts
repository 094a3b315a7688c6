import { expect, it } from 'vitest';
import { checkTarget } from '../../../language/check';
import { disk } from '../../../language/host/disk';
import { Workspace } from '../../../language/project/workspace';
import { findingsOf } from '../../support/project';
import { hasSamples, SAMPLES } from '../../support/samples';
import { check } from './support';

it.runIf(hasSamples)("finds nothing to say of the flow in QEM's samples", () => {
  const folders = ['eanpos', 'epicpos', 'oopos2', 'units'];
  const found = folders.flatMap((name) => checkTarget(new Workspace(disk).targetOf(`${SAMPLES}/${name}`)));
  expect(found.map(({ code }) => code)).toEqual(['unknown-device']);
});

it('applies levels and ignore comments', () => {
  const files = {
    'qmove.json': '{ "rules": { "unused": "off", "command-refused": "error" } }',
    'T.MOD': 'START Axis | Axis:vout = 500 ; qmove-ignore out-of-range',
  };
  expect(check(files).map(({ code, severity }) => `${severity} ${code}`)).toEqual([
    'error command-refused',
    'warning write-condition',
  ]);
});

it('proves nothing of a device while a task cannot be read', () => {
  const files = { 'qmove.json': '{ "tasks": ["GONE.MOD", "T.MOD"] }', 'T.MOD': 'WAIT Axis:st_init | LOOPON Axis' };
  expect(check(files).map(({ code }) => code)).toEqual(['bad-project']);
});

it('proves nothing of a device that an unsupported construct names, and goes on with the others', () => {
  const found = check([
    'END | FUNC Prepare | INIT Axis | ENDFUNC',
    'START Epic | WAIT go | START Axis | WAIT Axis:st_init',
  ]).filter(({ severity }) => severity !== 'hint');
  expect(found.map(({ code, span }) => `${span.line + 1} ${code}`)).toEqual(['2 unsupported', '1 command-refused']);
});

it('checks a unit with no configuration by what it declares itself', () => {
  const files = { 'T.MOD': 'GLOBAL\nw W\nBEGIN\nw = 40000\nWHILE NOT Axis:st_init\nSTART Axis\nENDWHILE\nEND' };
  expect(findingsOf(files, 'T.MOD')).toEqual(['T.MOD:1 no-project', 'T.MOD:4 overflow']);
});
