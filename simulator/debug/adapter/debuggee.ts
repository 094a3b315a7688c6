import { t } from '../../../language/i18n';
import { UserError } from '../../machine/user-error';
import type { Events, LaunchAttributes } from '../protocol';
import { describeFailure } from '../runtime/tests/debugged-test';
import { statusOf } from '../runtime/values/live-view';
import { checkedSpeed } from '../runtime/pacer';
import { loadProgram } from '../runtime/program';
import { Runtime, type RuntimeListener } from '../runtime/runtime';
import { carryScopeOver, startScope } from '../runtime/scope/control';
import type { Stop } from '../runtime/stop';
import { type Client, nativePlace, pathFrom } from './client';
import { threadOfFrame, threadOfTask } from './ids';

const STATUS_INTERVAL_MS = 50;
/** The protocol lets a client leave out `configurationDone`, and gives it no way to say so. */
const CONFIGURATION_WAIT_MS = 2000;

/** What is being debugged, from launch to end. It tells the client what the runtime does. */
export class Debuggee {
  current?: Runtime;
  attributes?: LaunchAttributes;
  private configured = false;
  private started = false;
  private configurationTimer?: NodeJS.Timeout;
  /** The task of the last stop, which stays on show while the machine runs. */
  private shownTask = 0;
  private statusTimer?: NodeJS.Timeout;
  private statusDue = false;
  private newMachine = false;

  constructor(private readonly client: Client) {}

  get runtime(): Runtime {
    if (!this.current) throw new UserError(t('No program is running.'));
    return this.current;
  }

  /** The task of a thread, or the one on show if none is given. */
  task(threadId: number | undefined): number {
    const { runtime } = this;
    if (!threadId) return runtime.stop?.task ?? this.shownTask;
    if (threadId - 1 in runtime.program.threadNames) return threadId - 1;
    throw new UserError(t('There is no thread {0}.', threadId));
  }

  /** The unit whose own names an expression may use. A test's frame has none. */
  unitOfFrame(frameId: number | undefined): number | undefined {
    const task = this.task(frameId && threadOfFrame(frameId));
    return task === this.runtime.program.test?.task ? undefined : task;
  }

  /** Makes a new machine, ready to start. If that fails, the old one is left as it was. */
  load(attributes: LaunchAttributes): void {
    const { program: given, cwd, test, speed } = attributes;
    if (typeof given !== 'string' || given.trim() === '') {
      throw new UserError(
        t('Nothing to run: set "program" to a project folder, a unit, a block program or a test file.'),
      );
    }
    const program = loadProgram(pathFrom(given, cwd), test);
    const old = this.current;
    const keptSpeed = speed === this.attributes?.speed ? old?.speed : undefined;
    const runtime = new Runtime(
      program,
      checkedSpeed(keptSpeed ?? speed ?? (program.test ? 'unlimited' : 1)),
      this.listener(),
    );
    if (old) carryScopeOver(old, runtime);
    else startScope(runtime);
    old?.dispose();
    this.current = runtime;
    this.attributes = attributes;
    this.started = false;
    this.shownTask = 0;
    this.newMachine = old !== undefined;
    if (old) this.replaceThreads(old, runtime);
  }

  /** A client may finish its configuration before or after it asks to launch. */
  startIfReady(configurationDone = false): void {
    this.configured ||= configurationDone;
    const { current, attributes } = this;
    if (!current?.stop || this.started) return;
    if (!this.configured && !attributes?.noDebug) return this.awaitConfiguration();
    this.started = true;
    if (attributes?.stopOnEntry && !attributes.noDebug) this.stopped(current.stop);
    else current.resume();
    this.changed();
  }

  /** Starts the wait anew. VS Code always ends its configuration, and may be slow to: it saves files first. */
  awaitConfiguration(): void {
    clearTimeout(this.configurationTimer);
    if (!this.current || this.configured || this.client.options.clientID === 'vscode') return;
    // After a stall, requests that came meanwhile are read before the wait is judged to be over.
    const timer = setTimeout(
      () => setImmediate(() => timer === this.configurationTimer && this.startIfReady(true)),
      CONFIGURATION_WAIT_MS,
    );
    this.configurationTimer = timer;
  }

  /** A machine that has not started yet is held at its entry. */
  pause(task: number): void {
    const { runtime } = this;
    if (runtime.stop && !this.started) this.stopped({ reason: 'pause', task: runtime.stop.task });
    else runtime.pause(task);
  }

  /** For a run that no standard request asked for, of which the client would not know. */
  setGoing<Result>(run: (runtime: Runtime) => Result): Result {
    const { runtime } = this;
    const { stop } = runtime;
    const result = run(runtime);
    if (stop && !runtime.stop)
      this.client.send('continued', { threadId: threadOfTask(stop.task), allThreadsContinued: true });
    this.changed();
    return result;
  }

  /** A value was changed from outside. */
  edited(): void {
    if (this.current?.stop) this.client.invalidate();
    this.changed();
  }

  changed(): void {
    this.statusDue = true;
  }

  /** Only a client with views of the machine is told its status. */
  startReportingStatus(): void {
    this.statusTimer ??= setInterval(() => {
      const { current, newMachine } = this;
      if (!current || (current.stop && !this.statusDue) || current.travelling) return;
      this.statusDue = this.newMachine = false;
      this.tell('qmove/status', { ...statusOf(current), ...(newMachine ? { newMachine } : {}) });
    }, STATUS_INTERVAL_MS);
  }

  end(exitCode = 0): void {
    this.current?.dispose();
    this.current = undefined;
    this.client.send('exited', { exitCode });
    this.client.send('terminated');
  }

  private listener(): RuntimeListener {
    const { client } = this;
    return {
      stopped: (stop) => this.stopped(stop),
      output: ({ text, error, source }) => {
        client.send('output', {
          category: error ? 'stderr' : 'console',
          output: `${text}\n`,
          ...(source && client.place(source)),
        });
      },
      testEnded: ({ name, time, failure }) => {
        this.tell('qmove/testOutcome', {
          name,
          time,
          passed: !failure,
          message: failure && describeFailure(failure),
          source: nativePlace(failure?.source),
        });
      },
      ended: (failed) => this.end(failed ? 1 : 0),
    };
  }

  private stopped({ reason, task, description, breakpoints, problem }: Stop): void {
    if (problem && this.attributes?.noDebug) return this.end(1);
    this.started = true;
    this.shownTask = task;
    this.changed();
    this.client.send('stopped', {
      reason,
      threadId: threadOfTask(task),
      allThreadsStopped: true,
      description,
      text: description,
      hitBreakpointIds: breakpoints,
    });
  }

  private replaceThreads(old: Runtime, runtime: Runtime): void {
    const [before, now] = [old, runtime].map(({ program }) => program.threadNames.length);
    if (old.stop) this.client.send('continued', { threadId: threadOfTask(0), allThreadsContinued: true });
    for (let task = Math.min(before, now); task < Math.max(before, now); task++) {
      this.client.send('thread', { reason: task < now ? 'started' : 'exited', threadId: threadOfTask(task) });
    }
  }

  private tell<Name extends keyof Events>(event: Name, body: Events[Name]): void {
    this.client.send(event, body);
  }
}
