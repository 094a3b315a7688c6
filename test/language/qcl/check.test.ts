import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkTarget } from '../../../language/check';
import { disk } from '../../../language/host/disk';
import { Workspace } from '../../../language/project/workspace';
import { reportOn } from '../../../language/qcl/check-flow';
import { teamOf } from '../../../language/qcl/flow/team';
import type { Project } from '../../../language/qcl/semantics/model';
import { findingsOf, FOLDER, targetOf, workspaceOf } from '../../support/project';
import { seeded } from '../../support/random';
import { hasSamples, SAMPLES } from '../../support/samples';
import { scenarios } from './flow/programs';
import { cases, check, filesOf, READY } from './rules/support';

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

it('checks a unit with no configuration by what it declares itself', () => {
  const files = { 'T.MOD': 'GLOBAL\nw W\nBEGIN\nw = 40000\nWHILE NOT Axis:st_init\nSTART Axis\nENDWHILE\nEND' };
  expect(findingsOf(files, 'T.MOD')).toEqual(['T.MOD:1 no-project', 'T.MOD:4 overflow']);
});

describe("a user's own device", () => {
  const PUMP = {
    type: 'PUMP',
    members: [
      { name: 'limit', min: 1, max: 100 },
      { name: 'flow', min: 0, max: 'limit' },
      { name: 'mode' },
      { name: 'st_primed' },
      { name: 'st_full' },
    ],
    commands: [
      {
        name: 'RUN',
        motion: true,
        conditions: [
          { member: 'st_primed', value: 1 },
          { member: 'mode', is: '>', value: 1 },
        ],
      },
      { name: 'PRIME', effects: { st_primed: 1 } },
    ],
  };
  const project = (code: string) => ({
    'qmove.json': '{ "devices": ["pump.json"] }',
    'pump.json': JSON.stringify(PUMP),
    'M.CNF': 'INTDEVICE | P PUMP 4 | END',
    'T.MOD': code,
  });
  const PRIMED = 'PRIME P | WAIT P:st_primed';
  cases('command-refused', 'warning', {
    'by a state and its priority': project('PRIME P | RUN P ;!'),
    'by a parameter': project(`${PRIMED} | P:mode = 1 | RUN P ;!`),
    'not if the parameter is written before the sample': project(`${PRIMED} | P:mode = 1 | RUN P | P:mode = 2`),
  });
  cases('command-unguarded', 'information', {
    'with no test': project(`${PRIMED} | RUN P ;! | WAIT P:mode GT 1 | RUN P`),
  });
  cases('out-of-range', 'warning', { 'by its bounds': project('P:limit = 50 | P:flow = 51 ;!') });
  cases('wait-forever', 'warning', {
    'only for a state that commands govern': project('WAIT P:st_full | WAIT P:st_primed ;!'),
  });
});

describe('after an edit', () => {
  it('follows again only the units that it can affect', () => {
    const workspace = workspaceOf(filesOf([READY, 'WAIT go | START Axis', 'INIT Epic']));
    const reports = () => [0, 1, 2].map((turn) => reportOn(teamOf(workspace.targetOf(FOLDER) as Project), turn));
    const keptAfter = (text: string) => {
      const before = reports();
      workspace.sources.open(`${FOLDER}/T1.MOD`, text);
      return reports().map((report, turn) => report === before[turn]);
    };
    expect(keptAfter('x = 1\nINIT Axis\nAxis:taccdec = 5\nIF x')).toEqual([false, true, true]);
    expect(keptAfter('x = 1')).toEqual([false, false, true]);
  });

  it('finds what a fresh check does', () => {
    const property = fc.property(scenarios, fc.array(fc.nat(), { maxLength: 4 }), ({ files }, edits) => {
      const workspace = workspaceOf({ ...files });
      const tasks = Object.keys(files).filter((name) => name.endsWith('.MOD'));
      for (const edit of edits) {
        checkTarget(workspace.targetOf(FOLDER));
        const name = tasks[edit % tasks.length];
        const lines = files[name].split('\n');
        files = { ...files, [name]: lines.toSpliced(edit % lines.length, 2).join('\n') };
        workspace.sources.open(`${FOLDER}/${name}`, files[name]);
        expect(checkTarget(workspace.targetOf(FOLDER))).toEqual(checkTarget(targetOf(files)));
      }
    });
    fc.assert(property, { ...seeded(25), endOnFailure: true });
  });
});
