import { catching, ignoring } from '../../../../language/catching';
import { t } from '../../../../language/i18n';
import { append } from '../../../../language/maps';
import { compileExpression } from '../../../expressions';
import type { SourceLine } from '../../../machine/events';
import { UserError } from '../../../machine/user-error';
import type { Names } from '../../../machine/variable';
import { type ConditionTexts, BreakpointCondition } from './condition';
import { fileKey, type Program } from '../program';
import type { Output, Stop } from '../stop';

export interface LineRequest extends ConditionTexts {
  readonly id: number;
  readonly line: number;
  readonly logMessage?: string;
}

/** Where a breakpoint landed, or why it is nowhere. */
export type Placement = { readonly line: number; readonly problem?: undefined } | { readonly problem: string };

interface Placed {
  readonly id: number;
  readonly source: SourceLine;
  readonly statements: readonly number[];
  readonly condition: BreakpointCondition;
  readonly message?: () => string;
}

/** The breakpoints and logpoints in one program. */
export class LineBreakpoints {
  private readonly byFile = new Map<string, Map<LineRequest, Placed>>();
  private byStatement = new Map<number, Placed[]>();

  constructor(private readonly program: Program) {}

  get statements(): Iterable<number> {
    return this.byStatement.keys();
  }

  /** Whether any of them stops the machine. */
  get stopping(): boolean {
    return this.all().some((placed) => !placed.message);
  }

  /** Replaces those of a file. A request that was there before keeps its hit count. */
  set(file: string, requests: readonly LineRequest[]): Placement[] {
    const before = this.byFile.get(file);
    const now = new Map<LineRequest, Placed>();
    const placements = requests.map((request): Placement => {
      const placed = before?.get(request) ?? catching(UserError, () => this.place(file, request));
      if (placed instanceof UserError) return { problem: placed.message };
      now.set(request, placed);
      return { line: placed.source.line };
    });
    this.byFile.set(file, now);
    this.byStatement = new Map();
    for (const placed of this.all())
      for (const statement of placed.statements) append(this.byStatement, statement, placed);
    return placements;
  }

  /** A task is about to run the statement. */
  reach(statement: number, task: number, print: (output: Output) => void): Stop | undefined {
    return this.stopAt(statement, task, ({ condition, message, source }) => {
      const passes = catching(UserError, () => condition.passes(this.program.machine.moment));
      if (passes instanceof UserError)
        print({ text: t('The condition of the breakpoint failed: {0}', passes.message), error: true, source });
      else if (!passes) return false;
      else if (message) print({ text: message(), source });
      return !message;
    });
  }

  /** The same in a search of the past, where nothing is counted or printed. */
  reached(statement: number, task: number): Stop | undefined {
    return this.stopAt(
      statement,
      task,
      ({ condition, message }) =>
        !message && (ignoring(UserError, () => condition.passed(this.program.machine.moment)) ?? true),
    );
  }

  rewind(moment: number): void {
    for (const { condition } of this.all()) condition.rewind(moment);
  }

  private stopAt(statement: number, task: number, stops: (placed: Placed) => boolean): Stop | undefined {
    const hits = this.byStatement.get(statement)?.filter(stops);
    return hits?.length ? { reason: 'breakpoint', task, breakpoints: hits.map(({ id }) => id) } : undefined;
  }

  private all(): Placed[] {
    return [...this.byFile.values()].flatMap((placed) => [...placed.values()]);
  }

  private place(file: string, request: LineRequest): Placed {
    const { program } = this;
    const lines = program.linesOf(file);
    if (!lines) throw new UserError(t('This file has no statement that runs in this session.'));
    const line = [...lines.keys()].find((candidate) => candidate >= request.line);
    const statements = lines.get(line ?? -1);
    const { test } = program;
    if (test && fileKey(file) === fileKey(test.run.syntax.file) && (!statements || test.startsAfter(request.line))) {
      throw new UserError(t('This line is not in the test that is being debugged.'));
    }
    if (!statements) throw new UserError(t('No statement runs on this line or after it.'));
    const source = program.statements[statements[0]];
    const task = program.taskOf(source.file);
    return {
      id: request.id,
      source,
      statements,
      condition: new BreakpointCondition(request, program.machine.names, task),
      message: request.logMessage ? compileMessage(request.logMessage, program.machine.names, task) : undefined,
    };
  }
}

/** Expressions stand in braces. One that fails shows its reason, and the rest of the message is still of use. */
function compileMessage(text: string, names: Names, task: number | undefined): () => string {
  const parts = text.split(/\{([^{}]+)\}/).map((part, index) => {
    if (index % 2 === 0) return () => part;
    let expression: { show(): string } | undefined;
    return () => {
      const shown = catching(UserError, () => (expression ??= compileExpression(names, part, task)).show());
      return shown instanceof UserError ? `<${shown.message}>` : shown;
    };
  });
  return () => parts.map((part) => part()).join('');
}
