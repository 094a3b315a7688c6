import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DAC } from '../../language/catalogue/devices/dac';
import { checkTarget } from '../../language/check';
import type { Diagnostic } from '../../language/diagnostics/diagnostic';
import { isTestFile } from '../../language/project/file-kinds';
import { TargetError } from '../../language/project/target';
import { loadTestFile } from '../../language/qtest/test-file';
import { splitLines } from '../../language/text/lines';
import { createMachine } from '../../simulator/create-machine';
import { UserError } from '../../simulator/machine/user-error';
import { type Files, FOLDER, workspaceOf } from '../support/project';
import { seeded } from '../support/random';
import { mutation } from './mutations';

const { seed, numRuns } = seeded(2000);

function example(name: string): Files {
  const folder = `examples/${name}`;
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(`${folder}/${file}`, 'utf8')]));
}

const EVERY_FORM: Files = {
  'qmove.json': '{ "config": "M.CNF", "devices": ["own.json"], "rules": { "unused": "off" } }',
  'own.json': JSON.stringify({ ...DAC, type: 'OWN' }),
  'M.CNF': [
    ...['CONST', 'N 2 + 1', 'GLOBAL', 'i W', 's S', 'ARRSYS', 'a L N', 'TIMER', 'delay', 'BUS', '2 1MIXA 00'],
    ...['DATAGROUP', 'R', 'DATAPROGRAM', 'N', 'x B', 'STEP', '2', 'y L', 'STRUCT P', 'z L', 'ENDSTRUCT'],
    ...['INTDEVICE', 'Out OWN 2.AN01', 'Hmi HMI2 5', 'END'],
  ].join('\n'),
  'A.MOD': [
    ...['GLOBAL', 'n L OUT', 'BEGIN', 'top:', 'FOR (i = 1, i LE N, 1)', 'a[i] = y[i, 2] / (x[i] + 1)', 'NEXT'],
    ...['SWITCH n', 'CASE 0, 1', 'CALL work', 'DEFAULT', 'SUSPEND B', 'ENDSWITCH', 'WAIT delay', 'JUMP top', 'END'],
    ...['SUB work', 'WHILE s LT 2.5', 's = s + SQRT(n + 1)', 'BREAK', 'ENDWHILE', 'n = n + 1', 'RETURN', 'ENDSUB'],
  ].join('\n'),
  'B.MOD': 'OUTREV Out\nOut:in = MULDIV(A.n, 3, 2)\nVC10Calendar(a, Hmi:key)\ndelay = 2\nWAIT 1\nRESTART B',
};

/** Each keeps its workspace from input to input, as an editor does, so the caches are tried too. */
const PROJECTS = [EVERY_FORM, ...['cut-to-length', 'lift', 'back-gauge'].map(example)].map((files) => ({
  files,
  workspace: workspaceOf(files),
}));

function strayPlaces(findings: readonly Diagnostic[], files: Files) {
  const places = findings.flatMap((finding) => [
    finding,
    ...(finding.related ?? []),
    ...(finding.fixes ?? []).flatMap((fix) => fix.edits),
  ]);
  return places.filter((place) => {
    const { start, end, line } = place.span;
    const lines = splitLines(files[place.file.slice(FOLDER.length + 1)]);
    const last = (place as Diagnostic).endLine ?? line;
    const ordered = start >= 0 && line <= last && (line < last || start <= end);
    return !(ordered && start <= lines[line]?.length && end <= lines[last]?.length);
  });
}

/** Whether the project ran. A refusal with a message is a right answer. */
function exercise({ files, workspace }: (typeof PROJECTS)[number], name: string, text: string): boolean {
  const path = `${FOLDER}/${name}`;
  const findings: Diagnostic[] = [];
  workspace.sources.open(path, text);
  try {
    if (isTestFile(name)) {
      findings.push(...loadTestFile(workspace, path).diagnostics);
      return false;
    }
    const target = workspace.targetOf(name.endsWith('.json') ? FOLDER : path);
    findings.push(...checkTarget(target));
    const machine = createMachine(target);
    machine.run(12);
    machine.tasks();
    expect(machine.snapshot().cells.includes(NaN)).toBe(false);
    return true;
  } catch (error) {
    if (error instanceof TargetError || error instanceof UserError) return false;
    throw error;
  } finally {
    workspace.sources.close(path);
    expect(strayPlaces(findings, { ...files, [name]: text })).toEqual([]);
  }
}

it('starts from projects that run', () => {
  for (const project of PROJECTS) expect(exercise(project, ...Object.entries(project.files)[0])).toBe(true);
});

it(`survives ${numRuns} damaged files, with every range inside its file`, { timeout: 120_000 + numRuns * 100 }, () => {
  let ran = 0;
  const damaged = fc
    .tuple(fc.nat(PROJECTS.length - 1), fc.nat(), fc.array(mutation, { minLength: 1, maxLength: 3 }))
    .map(([project, pick, mutations]) => {
      const entries = Object.entries(PROJECTS[project].files);
      const [name, text] = entries[pick % entries.length];
      return { project, name, text: mutations.reduce((before, mutate) => mutate(before), text) };
    });
  fc.assert(
    fc.property(damaged, ({ project, name, text }) => void (ran += Number(exercise(PROJECTS[project], name, text)))),
    { seed, numRuns },
  );
  expect(ran).toBeGreaterThan(numRuns / 10);
});
