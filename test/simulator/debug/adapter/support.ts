import { once } from 'node:events';
import { join } from 'node:path';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { expect, onTestFinished } from 'vitest';
import type { ArgumentsOf, BodyOf, LaunchAttributes, RequestName } from '../../../../simulator/debug/protocol';
import { type DiskFiles, scratchFolder, startQmove } from '../../../support/built-cli';
import { writeFiles } from '../../../support/write-files.mjs';
import { PATIENT } from '../../../support/patience';
import { LINE } from '../programs';

type Breakpoint = string | ({ at: string } & Omit<DebugProtocol.SourceBreakpoint, 'line'>);

/** A plain client of `qmove dap`, on files in a folder of its own. Lines are named by their marks. */
export class Session extends DebugClient {
  readonly folder = join(scratchFolder(), 'linea più lunga');
  readonly process = startQmove('dap');
  readonly exited = once(this.process, 'exit');
  readonly outputs: DebugProtocol.OutputEvent['body'][] = [];
  private readonly marks = new Map<string, { path: string; line: number }>();

  constructor(files: DiskFiles = LINE) {
    super('', '', 'qmove');
    this.defaultTimeout = PATIENT.timeout;
    this.write(files);
    this.connect(this.process.stdout, this.process.stdin);
    this.on('output', ({ body }) => this.outputs.push(body));
    onTestFinished(async () => {
      this.process.kill();
      await this.exited;
    });
  }

  get printed(): string {
    return this.outputs.map(({ output }) => output).join('');
  }

  write(files: DiskFiles) {
    writeFiles(this.folder, files);
    for (const [name, content] of Object.entries(files)) {
      if (typeof content !== 'string') continue;
      content.split('\n').forEach((text, index) => {
        const mark = /[;#]@(\w+)/.exec(text)?.[1];
        if (mark) this.marks.set(mark, { path: this.path(name), line: index + 1 });
      });
    }
  }

  path(name = ''): string {
    return join(this.folder, name);
  }

  place(mark: string) {
    return this.marks.get(mark)!;
  }

  /** Initializes and launches, but leaves the configuration open. */
  async prepare(attributes: Partial<LaunchAttributes> = {}) {
    await this.launch({ ...attributes, program: this.path(attributes.program) });
  }

  /** All must be in one file. With none, `file` is the mark of any line in the one to clear. */
  async breakAt(wanted: Breakpoint[], file?: string) {
    const all = wanted.map((one) => (typeof one === 'string' ? { at: one } : one));
    const breakpoints = all.map(({ at, ...options }) => ({ ...options, line: this.place(at).line }));
    const source = { path: this.place(file ?? all[0].at).path };
    return (await this.setBreakpointsRequest({ source, breakpoints })).body.breakpoints;
  }

  async watchData(name: string, options = {}) {
    const { dataId } = (await this.dataBreakpointInfoRequest({ name })).body;
    return (await this.setDataBreakpointsRequest({ breakpoints: [{ dataId: dataId!, ...options }] })).body.breakpoints;
  }

  /**
   * Launches, configures, and gives the first stop. It listens from the outset, because the adapter starts by itself if
   * a busy computer holds `configurationDone` back.
   */
  startWith(attributes: LaunchAttributes, configure?: () => Promise<unknown>) {
    return this.stopAfter(async () => {
      await this.launchRequest(attributes as object);
      await configure?.();
      await this.configurationDoneRequest();
    });
  }

  /** Sends a request, and gives the stop that follows. */
  go(command: string, args: number | object = 1) {
    return this.stopAfter(() => this.send(command, typeof args === 'number' ? { threadId: args } : args));
  }

  /** `at` is the mark of the stop's line, if that has one. */
  private async stopAfter(act: () => Promise<unknown>) {
    const [{ body }] = await Promise.all([this.waitForEvent('stopped'), act()]);
    const [top] = await this.stack(body.threadId);
    return { ...(body as DebugProtocol.StoppedEvent['body']), at: top.at };
  }

  runFor(ms: number) {
    return this.go('qmove/runFor', { ms });
  }

  async stack(threadId: number) {
    const { stackFrames } = (await this.stackTraceRequest({ threadId })).body;
    return stackFrames.map(({ id, name, source, line }) => ({
      id,
      name,
      at: [...this.marks].find(([, place]) => place.path === source?.path && place.line === line)?.[0],
    }));
  }

  async type(expression: string, frameId?: number) {
    return (await this.evaluateRequest({ expression, frameId, context: 'repl' })).body.result;
  }

  async value(expression: string, frameId?: number) {
    return parseFloat((await this.evaluateRequest({ expression, frameId, context: 'watch' })).body.result);
  }

  values(...expressions: string[]) {
    return Promise.all(expressions.map((expression) => this.value(expression)));
  }

  async scopes(threadId = 1) {
    const [{ id }] = await this.stack(threadId);
    const { scopes } = (await this.scopesRequest({ frameId: id })).body;
    return Object.fromEntries(scopes.map(({ name, variablesReference }) => [name, variablesReference]));
  }

  async variables(variablesReference: number, page = {}) {
    const { variables } = (await this.variablesRequest({ variablesReference, ...page })).body;
    return Object.fromEntries(variables.map((variable) => [variable.name, variable]));
  }

  async ask<Name extends RequestName>(name: Name, args = {} as ArgumentsOf<Name>): Promise<BodyOf<Name>> {
    return (await this.customRequest(name, args)).body;
  }
}

/** Stopped on entry, at unlimited speed unless another is given. */
export async function atEntry(files: DiskFiles = LINE, attributes: Partial<LaunchAttributes> = {}) {
  const session = new Session(files);
  await session.initializeRequest();
  const program = session.path(attributes.program);
  const stop = await session.startWith({ stopOnEntry: true, speed: 'unlimited', ...attributes, program });
  expect(stop.reason).toBe('entry');
  return session;
}

/** Stopped after 100 ms, when the axis is set up. */
export async function whenReady() {
  const session = await atEntry();
  await session.runFor(100);
  return session;
}
