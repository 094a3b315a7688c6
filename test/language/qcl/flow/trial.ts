// Runs a scenario in the simulator, and holds all that the checker said against what happens.
import { checkProject } from '../../../../language/qcl/check';
import { factIn } from '../../../../language/qcl/flow/device-state';
import { type Flow, flowOf } from '../../../../language/qcl/flow/flow';
import { teamOf } from '../../../../language/qcl/flow/team';
import { createMachine } from '../../../../simulator/create-machine';
import { compileAction, compileExpression } from '../../../../simulator/expressions';
import type { MachineEvent, SourceLine } from '../../../../simulator/machine/events';
import { projectOf } from '../../../support/project';
import { DURATION, type Scenario } from './programs';

/** Counts of lines, but for `values`. */
export const emptyTally = () => ({
  confirmed: { 'command-refused': 0, 'out-of-range': 0, 'write-condition': 0 },
  values: 0,
  refused: { lines: 0, warned: 0, informed: 0 },
  refusedMotion: { lines: 0, warned: 0, informed: 0 },
});

const MOST_STEPS = 20_000;
const placeOf = ({ file, line }: SourceLine) => `${file}:${line + 1}`;

/** Throws at the first disagreement. */
export function runTrial({ files, sampleTimes, stimuli }: Scenario, tally: ReturnType<typeof emptyTally>): void {
  const project = projectOf(files);
  const flagged = new Set(
    checkProject(project)
      // Of a value computed from an unknown bound, out-of-range claims nothing certain.
      .filter(({ message }) => !message.includes('is computed from its limit'))
      .map(({ file, span, code }) => `${placeOf({ file, line: span.line })} ${code}`),
  );
  const flows = project.tasks.map((_, turn) => flowOf(teamOf(project), turn));
  const machine = createMachine(project);
  const readers = new Map<string, { read(): number }>();
  const read = (name: string) =>
    (readers.get(name) ?? readers.set(name, compileExpression(machine.names, name)).get(name)!).read();
  const textOf = ({ file, line }: SourceLine) => project.tasks.find((unit) => unit.file === file)!.syntax.lines[line];
  const isPending = (device: string) =>
    machine.devices
      .find(({ name }) => name === device)!
      .commands()
      .some(({ pending }) => pending);
  const fail = (problem: string) => {
    throw new Error(`At ${machine.time} ms, ${problem}`);
  };

  /** Refusals are due at the device's next sample, and the events of a write before its task goes on. */
  let dueRefusals: { place: string; text: string; time: number }[] = [];
  const dueEvents = flows.map(() => new Set<string>());
  const confirmed = new Set<string>();
  const refused = new Map<string, string>();
  const visits = machine.statements.map(() => 0);
  let statementsInTick = 0;

  function checkKnowledge(flow: Flow, at: SourceLine): void {
    const index = flow.code.instructions.findIndex(({ statement, hidden }) => !hidden && statement?.line === at.line);
    const state = flow.known(index) ?? fail(`${placeOf(at)} runs, and was held unreachable.`);
    const { models, activity } = flow.task;
    // What is known holds once the statement has done its waiting.
    if (
      /^(WAIT|SUSPEND|RESTART)/.test(textOf(at)) ||
      activity.reads[index].some((place) => isPending(models[place].symbol.name))
    )
      return;
    const members = models.flatMap(({ symbol, table }, place) =>
      [...table.decisive, ...activity.useOf(symbol).reads].map(
        (slot) => [`${symbol.name}:${table.members[slot].name}`, factIn(state.devices[place], slot)] as const,
      ),
    );
    const variables = state.variables
      .filter(({ symbol }) => symbol.kind === 'variable')
      .map(({ symbol, fact }) => [symbol.name, fact] as const);
    for (const [name, { min, max }] of [...members, ...variables]) {
      if (read(name) < min || read(name) > max)
        fail(`${name} is ${read(name)} on ${placeOf(at)}, and was held to be ${min} to ${max}.`);
      if (min === max) tally.values++;
    }
  }

  function beforeStatement(statement: number, task: number): boolean {
    const at = machine.statements[statement];
    const [place, text] = [placeOf(at), textOf(at)];
    for (const due of dueEvents[task]) fail(`${due} did not happen.`);
    if (text === 'RESTART T1') dueEvents[0].clear();
    statementsInTick++;
    if (++visits[statement] < 10 || visits[statement] % 97 === 0) checkKnowledge(flows[task], at);
    for (const code of ['out-of-range', 'write-condition', 'division-by-zero'])
      if (flagged.has(`${place} ${code}`)) dueEvents[task].add(`${place} ${code}`);
    // The simulator excuses a write whose condition a pending command will bring, even one from another task.
    if (dueEvents[task].has(`${place} write-condition`) && isPending(text[0]))
      dueEvents[task].delete(`${place} write-condition`);
    if (flagged.has(`${place} command-refused`)) {
      const period = sampleTimes[text.slice(-1)];
      dueRefusals.push({ place, text, time: machine.time - (machine.time % period) + period });
    }
    return false;
  }

  function onEvent({ code, source, task, time }: MachineEvent): boolean {
    if (!source) return false;
    if (dueEvents[task!].delete(`${placeOf(source)} ${code}`)) confirmed.add(`${placeOf(source)} ${code}`);
    if (code !== 'command-refused') return false;
    refused.set(placeOf(source), textOf(source));
    // Where two lines send one command in one sample, the event names the first.
    const met = dueRefusals.filter((due) => due.time === time && due.text === textOf(source));
    for (const { place } of met) confirmed.add(`${place} ${code}`);
    dueRefusals = dueRefusals.filter((due) => !met.includes(due));
    return false;
  }

  machine.traps.fill(1);
  machine.observer = { beforeStatement, onEvent };
  for (let time = 0; time < DURATION; time++) {
    // A panel writes variables while tasks yield, and so not in the middle of a long turn.
    for (const [due, name, value] of stimuli)
      if (due === time && (statementsInTick < 300 || /go|halt|cam/.test(name)))
        compileAction(machine.names, `${name} = ${value}`)();
    statementsInTick = 0;
    if (machine.run(time + 1, MOST_STEPS) !== 'time') break;
    for (const due of dueRefusals) if (due.time <= machine.time) fail(`${due.text} on ${due.place} was not refused.`);
  }

  for (const key of confirmed) tally.confirmed[key.split(' ')[1] as keyof typeof tally.confirmed]++;
  for (const [place, text] of refused)
    for (const counts of /^(START|PRESET|MAN)/.test(text) ? [tally.refused, tally.refusedMotion] : [tally.refused]) {
      counts.lines++;
      if (flagged.has(`${place} command-refused`)) counts.warned++;
      if (flagged.has(`${place} command-unguarded`)) counts.informed++;
    }
}
