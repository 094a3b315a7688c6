import type { DebugProtocol } from '@vscode/debugprotocol';
import { catching } from '../../../language/catching';
import { ExplainedError } from '../../../language/explained-error';
import { t } from '../../../language/i18n';
import { isTestFile } from '../../../language/project/file-kinds';
import type { DataRequest } from '../runtime/breakpoints/data';
import { LineBreakpoints, type LineRequest, type Placement } from '../runtime/breakpoints/lines';
import { fileKey, loadProgram, type Program } from '../runtime/program';
import { type Client, pathFrom } from './client';
import type { Debuggee } from './debuggee';
import { exceptionFilters } from './exception-filters';
import type { Handlers } from './handlers';

interface FileBreakpoints {
  readonly file: string;
  readonly source: DebugProtocol.Source;
  readonly requests: readonly LineRequest[];
}

/** Keeps what the client asked for, which outlives any one machine: it may come before the launch, and survives a restart. */
export class BreakpointRequests {
  private readonly files = new Map<string, FileBreakpoints>();
  private data: readonly DataRequest[] = [];
  private filters: readonly string[] = ['cpu-error'];
  /** What the client was last told of each breakpoint. */
  private readonly told = new WeakMap<LineRequest | DataRequest, string>();
  private lastId = 0;

  constructor(
    private readonly client: Client,
    private readonly debuggee: Debuggee,
  ) {}

  handlers(): Handlers {
    return {
      setBreakpoints: (args: DebugProtocol.SetBreakpointsArguments) => ({ breakpoints: this.setLines(args) }),
      setDataBreakpoints: ({ breakpoints }: DebugProtocol.SetDataBreakpointsArguments) => {
        const wanted = breakpoints.map(({ dataId, condition, hitCondition }) => ({
          place: dataId,
          condition,
          hitCondition,
        }));
        this.data = this.numbered<Omit<DataRequest, 'id'>>(wanted, this.data);
        return { breakpoints: this.remember(this.data, this.applyData()) };
      },
      setExceptionBreakpoints: ({
        filters = [],
        filterOptions = [],
      }: DebugProtocol.SetExceptionBreakpointsArguments) => {
        this.filters = [...filters, ...filterOptions.map(({ filterId }) => filterId)];
        this.applyFilters();
        const known = exceptionFilters().map(({ option }) => option.filter);
        return { breakpoints: this.filters.map((name) => ({ verified: known.includes(name) })) };
      },
      setFunctionBreakpoints: ({ breakpoints = [] }: DebugProtocol.SetFunctionBreakpointsArguments) => ({
        breakpoints: breakpoints.map(() => ({ verified: false })),
      }),
      breakpointLocations: (args: DebugProtocol.BreakpointLocationsArguments) => ({
        breakpoints: this.locations(args),
      }),
    };
  }

  /** Puts everything on a new machine, and tells the client what that changed. */
  applyAll(): void {
    for (const entry of this.files.values()) this.tellChanges(entry.requests, this.applyLines(entry));
    this.tellChanges(this.data, this.applyData());
    this.applyFilters();
  }

  private setLines({ source, breakpoints, lines }: DebugProtocol.SetBreakpointsArguments): DebugProtocol.Breakpoint[] {
    this.debuggee.awaitConfiguration();
    const file = pathFrom(source.path ?? source.name ?? '');
    const given: DebugProtocol.SourceBreakpoint[] = breakpoints ?? lines?.map((line) => ({ line })) ?? [];
    const wanted = given.map(({ line, condition, hitCondition, logMessage }) => ({
      line: line - this.client.firstLine,
      condition,
      hitCondition,
      logMessage,
    }));
    const entry = {
      file,
      source,
      requests: this.numbered<Omit<LineRequest, 'id'>>(wanted, this.files.get(fileKey(file))?.requests ?? []),
    };
    this.files.set(fileKey(file), entry);
    return this.remember(entry.requests, this.applyLines(entry));
  }

  /** A breakpoint that is sent again unchanged stays the same one, with its number and its hit count. */
  private numbered<Wanted extends object>(
    wanted: Wanted[],
    before: readonly (Wanted & { id: number })[],
  ): (Wanted & { id: number })[] {
    const key = (request: Wanted): string => JSON.stringify({ ...request, id: undefined });
    const known = new Map(before.map((request) => [key(request), request]));
    return wanted.map((request) => {
      const same = known.get(key(request));
      known.delete(key(request));
      return same ?? { ...request, id: ++this.lastId };
    });
  }

  private applyLines({ file, source, requests }: FileBreakpoints): DebugProtocol.Breakpoint[] {
    return this.place(file, requests).map((placement, index) => {
      const { id, line } = requests[index];
      return placement.problem === undefined
        ? { id, source, verified: true, line: placement.line + this.client.firstLine }
        : { id, source, verified: false, line: line + this.client.firstLine, message: placement.problem };
    });
  }

  private place(file: string, requests: readonly LineRequest[]): Placement[] {
    const { current, attributes } = this.debuggee;
    if (attributes?.noDebug) return requests.map(() => ({ problem: t('The program runs without debugging.') }));
    if (current) return current.changeWatchers(({ lines }) => lines.set(file, requests));
    if (requests.length === 0) return [];
    // Only the launch says which test of a file runs.
    const program = isTestFile(file) ? t('No program is running.') : programOf(file);
    return typeof program === 'string'
      ? requests.map(() => ({ problem: program }))
      : new LineBreakpoints(program).set(file, requests);
  }

  private applyData(): DebugProtocol.Breakpoint[] {
    const { current, attributes } = this.debuggee;
    const problems =
      current && !attributes?.noDebug
        ? current.changeWatchers(({ data }) => data.set(this.data))
        : this.data.map(() => (current ? t('The program runs without debugging.') : t('No program is running.')));
    return problems.map((message, index) => ({ id: this.data[index].id, verified: message === undefined, message }));
  }

  private applyFilters(): void {
    if (this.debuggee.attributes?.noDebug) return;
    const chosen = exceptionFilters().filter(({ option }) => this.filters.includes(option.filter));
    this.debuggee.current?.changeWatchers(
      (watchers) => (watchers.events = new Set(chosen.flatMap(({ codes }) => codes))),
    );
  }

  private locations({
    source,
    line,
    endLine = line,
  }: DebugProtocol.BreakpointLocationsArguments): DebugProtocol.BreakpointLocation[] {
    const file = pathFrom(source.path ?? '');
    const program = this.debuggee.current?.program ?? programOf(file);
    const lines = typeof program === 'string' ? [] : [...(program.linesOf(file)?.keys() ?? [])];
    return lines
      .map((found) => ({ line: found + this.client.firstLine }))
      .filter((found) => line <= found.line && found.line <= endLine);
  }

  private remember(
    requests: readonly (LineRequest | DataRequest)[],
    answers: DebugProtocol.Breakpoint[],
  ): DebugProtocol.Breakpoint[] {
    requests.forEach((request, index) => this.told.set(request, JSON.stringify(answers[index])));
    return answers;
  }

  private tellChanges(requests: readonly (LineRequest | DataRequest)[], answers: DebugProtocol.Breakpoint[]): void {
    const changed = answers.filter((answer, index) => this.told.get(requests[index]) !== JSON.stringify(answer));
    this.remember(requests, answers);
    for (const breakpoint of changed) this.client.send('breakpoint', { reason: 'changed', breakpoint });
  }
}

/** Before a launch, a breakpoint is placed in the program that its file belongs to. Gives the reason if there is none. */
function programOf(file: string): Program | string {
  const program = catching(ExplainedError, () => loadProgram(file));
  return program instanceof ExplainedError ? program.message : program;
}
