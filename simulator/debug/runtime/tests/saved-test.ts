import { posix } from 'node:path';
import { t } from '../../../../language/i18n';
import { folderOf, isAbsolute } from '../../../../language/project/paths';
import type { Machine } from '../../../machine/machine';
import { UserError } from '../../../machine/user-error';
import { variablesOfKind } from '../values/description';
import { retimed } from './retiming';
import type { Runtime } from '../runtime';
import type { Work } from '../slicer';
import { literal } from '../interventions';

/** A test that gives the inputs of the run at the same times, and then expects the outputs and positions that they lead to. */
export function* savedTest(runtime: Runtime, name: string | undefined, path: string | undefined): Work<string> {
  runtime.leaveThePast();
  const { machine, program, simulation } = runtime;
  if (program.test) throw new UserError(t('This run is a test already.'));
  const given = simulation.history.inputs()?.map(({ input }) => input);
  if (!given) throw new UserError(t('The run has had too many inputs to be saved as a test.'));
  const end = machine.time;
  const watchdog = simulation.journal.entries().find(({ event }) => event.code === 'watchdog')?.event;
  const moved = given.some(({ intoTick }) => intoTick > 0);
  const final = moved || simulation.intoTick > 0 ? program.newMachine() : machine;
  const inputs = final === machine ? given : yield* retimed(final, given, end);
  const target = targetFrom(path ? folderOf(path) : program.folder, program.path);
  const failure = final.fault ?? watchdog;
  const body = [
    ...(moved
      ? [`; ${t('A test acts between ticks, so what was given in the middle of one has moved to its edge.')}`]
      : []),
    ...inputs.flatMap(({ time, statement }, index) => [...run(time - (inputs[index - 1]?.time ?? 0)), statement]),
    ...run(end - (inputs.at(-1)?.time ?? 0)),
    ...(failure
      ? [`; ${t('This fails until the error is mended: {0}', oneLine(failure.message))}`]
      : expectations(final)),
  ];
  return [
    ...(path || machine.kind === 'blocks' ? [`TARGET ${target.includes(';') ? `"${target}"` : target}`, ''] : []),
    `TEST ${oneLine(name ?? '').replaceAll(';', ',') || t('recorded run')}`,
    ...body.map((line) => `  ${line}`),
    'ENDTEST',
    '',
  ].join('\n');
}

function run(ms: number): string[] {
  return ms > 0 ? [`RUN ${ms}ms`] : [];
}

/** A board has hundreds of outputs, of which only those that are on say anything. */
function expectations(machine: Machine): string[] {
  const outputs = variablesOfKind(machine, 'outputs').filter(
    (output) => machine.kind === 'qcl' || output.read(0) !== 0,
  );
  const positions = machine.devices.flatMap(({ axis }) =>
    axis ? [machine.names.variable(axis.position.split(/[.:]/))] : [],
  );
  return [...outputs, ...positions].map((variable) => `EXPECT ${variable.name} EQ ${literal(variable.read(0))}`);
}

function targetFrom(folder: string, target: string): string {
  const sameRoot = folder.split('/')[0] === target.split('/')[0] && isAbsolute(target);
  return sameRoot ? posix.relative(`/${folder}`, `/${target}`) || '.' : target;
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
