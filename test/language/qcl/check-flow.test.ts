import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkTarget } from '../../../language/check';
import { reportOn } from '../../../language/qcl/check-flow';
import { teamOf } from '../../../language/qcl/flow/team';
import type { Project } from '../../../language/qcl/semantics/model';
import { FOLDER, targetOf, workspaceOf } from '../../support/project';
import { seeded } from '../../support/random';
import { scenarios } from './flow/programs';
import { filesOf, READY } from './support';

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
