// Whole machines, through the built command and the built debug adapter.
import assert from 'node:assert';
import { once } from 'node:events';
import { CLI, qmove } from './command.mjs';
import { Debugger } from './debugger.mjs';
import { figure, median, repeated, Subject, timed, writeProject } from './measure.mjs';
import { machineProject } from './qcl-input.mjs';

const ROUNDS = 3;
const HOUR = 3_600_000;
/** No move of `machineProject` takes longer. */
const LONGEST_MOVE_MS = 10_000;
/** Room for the garbage collector's own swings. */
const FLAT = 1.15;

export async function machines() {
  const [one, many] = [writeProject(machineProject(1, 1)), writeProject(machineProject(16, 40))];
  const rounds = await repeated(ROUNDS, async () => [
    await paceOfRun(one, 1, 4 * HOUR),
    await paceOfRun(many, 16, HOUR / 4),
    await paceOfDebugger(many, 16, HOUR / 4),
  ]);
  const [single, plain, debugged] = rounds[0].map((_, index) => median(rounds.map((round) => round[index])));
  const row = (work, pace, target) => ({
    work,
    ours: `${figure(1000 / pace, ' ms')} a simulated second`,
    beside: 'real time',
    result: `${figure(pace)}x as fast`,
    target: `${figure(target)}x`,
    met: pace >= target,
  });
  const debugging = row('The same, debugged with history and scope', debugged, 50);
  return [
    row('One moving EANPOS axis, 1 ms task loop', single, 2000),
    row('16 moving axes, 40 tasks', plain, 100),
    debugging,
    {
      ...debugging,
      beside: 'without the debugger',
      result: `${figure(debugged / plain)}x as fast`,
      target: '0.5x',
      met: debugged >= plain / 2,
    },
  ];
}

export async function day() {
  const project = writeProject(machineProject(1, 1));
  const row = (work, early, late) => ({
    work,
    ours: figure(late, ' MB'),
    beside: `after 3 hours ${figure(early, ' MB')}`,
    result: `${figure(late / early)}x as much`,
    target: `flat: at most ${FLAT}x`,
    met: late <= early * FLAT,
  });
  return [
    row('A simulated day with a plot: peak memory', await peakOfRun(project, 3), await peakOfRun(project, 24)),
    row('A simulated day, debugged: peak memory', ...(await peaksOfDebugger(project))),
  ];
}

function expectMotion(moves, axes, ms) {
  assert.ok(moves >= (axes * ms) / LONGEST_MOVE_MS, `The axes made only ${moves} moves.`);
}

/** Simulated time over the time of the whole command, its start included. */
async function paceOfRun(project, axes, ms) {
  const time = await timed(async () => {
    const { stdout, stderr } = await qmove('run', project, '--for', `${ms}ms`, '--watch', 'moves');
    assert.equal(stderr, '');
    expectMotion(Number(stdout.split('=')[1]), axes, ms);
  });
  return ms / time;
}

async function debugging(project, axes, ms, use) {
  const session = new Debugger();
  try {
    await session.launch(project);
    const result = await use(session);
    const { time, earliest, values } = await session.ask('qmove/state', { expressions: ['moves'] });
    assert.ok(time >= ms && earliest < time, 'The machine stopped early, or kept no history.');
    expectMotion(values.moves.value, axes, ms);
    return result;
  } finally {
    await session.adapter.stop();
  }
}

async function paceOfDebugger(project, axes, ms) {
  return ms / (await timed(() => debugging(project, axes, ms, (session) => session.runFor(ms))));
}

function peaksOfDebugger(project) {
  return debugging(project, 1, 24 * HOUR, (session) =>
    repeated(2, async (round) => {
      await session.runFor([3, 21][round] * HOUR);
      return await session.adapter.peakMemory();
    }),
  );
}

async function peakOfRun(project, hours) {
  const watches = ['--watch', 'moves', '--watch', 'Axis1:posit', '--every', '10ms', '--plot', `${project}/day.svg`];
  const run = new Subject(CLI, ['run', project, '--for', `${hours * 60}min`, ...watches]);
  try {
    // The probe keeps the process alive after it has printed its watches.
    const [output] = await run.expect(once(run.process.stdout, 'data'));
    expectMotion(Number(/moves = (\d+)/.exec(output)[1]), 1, hours * HOUR);
    return await run.peakMemory();
  } finally {
    await run.stop();
  }
}
