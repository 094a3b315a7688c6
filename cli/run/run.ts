import { absolutePath } from '../../language/host/disk';
import { t } from '../../language/i18n';
import { isTestFile } from '../../language/project/file-kinds';
import { fileName } from '../../language/project/paths';
import { createMachine } from '../../simulator/create-machine';
import { EventLog } from '../../simulator/machine/event-log';
import type { Machine } from '../../simulator/machine/machine';
import { runSchedule } from '../../simulator/trace/timed-run';
import { Watch } from '../../simulator/trace/watch';
import { describeUnstyled } from '../findings/text';
import { describeEvent, eventRecordOf } from '../events';
import { Exit, Refusal, worstOf } from '../exit';
import { Inputs } from '../inputs';
import { LongWork } from '../io/long-work';
import { complain, note, plain, print } from '../io/terminal';
import { exitFor, obstaclesOf } from '../findings/obstacles';
import { type RunOptions, stimulusOf, timingOf, within } from './options';
import { Recorder } from './recorder';

export async function run(given: string, options: RunOptions): Promise<Exit> {
  const { duration, every } = timingOf(options);
  if (isTestFile(given)) throw new Refusal(t('{0} is a file of tests. Run it with qmove test.', given));
  const inputs = new Inputs();
  const { workspace } = inputs;
  const target = workspace.targetOf(absolutePath(given));
  const obstacles = obstaclesOf(target);
  for (const obstacle of obstacles) note(...describeUnstyled(workspace.sources, obstacle));
  if (obstacles.length > 0) return exitFor(obstacles);

  const machine = createMachine(target);
  const stimuli = (options.at ?? []).map((text) => stimulusOf(machine, text, duration));
  const watches = (options.watch ?? []).map((text) =>
    within('--watch', text, () => new Watch(machine.names, text.trim())),
  );
  const recorder = new Recorder(watches, options);
  const sampling = recorder.isRecording ? { every, take: (time: number) => recorder.take(time) } : undefined;
  const events = printEventsOf(machine);
  const work = new LongWork();
  const seconds = (ms: number): number => Math.floor(ms / 1000);
  await work.complete(runSchedule(machine, { duration, stimuli, sampling }), () =>
    t(
      'Simulated {0} of {1} s ({2}%)',
      seconds(machine.time),
      seconds(duration),
      Math.floor((100 * machine.time) / duration),
    ),
  );

  for (const entry of events.entries()) if (entry.count > 1) note(plain(describeEvent(eventRecordOf(entry))));
  if (work.interrupted) complain(t('Interrupted at {0} ms.', machine.time));
  for (const { text, expression } of watches)
    inputs.attempt(() => print(plain(`${text} = ${within('--watch', text, expression.show)}`)));
  recorder.finish(fileName(target.kind === 'qcl' ? (target.config?.file ?? target.folder) : target.file), machine.time);
  return worstOf(inputs.exit, work.interrupted ? Exit.interrupted : machine.fault ? Exit.failed : Exit.fine);
}

/** Each when it first happens. Repeats are only counted. */
function printEventsOf(machine: Machine): EventLog {
  const events = new EventLog();
  machine.observer = {
    onEvent: (event) => {
      if (events.add(event)) note(plain(describeEvent(eventRecordOf({ event, count: 1, lastTime: event.time }))));
      return false;
    },
  };
  return events;
}
