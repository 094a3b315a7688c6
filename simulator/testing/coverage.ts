import { kept } from '../../language/maps';
import type { SourceLine } from '../machine/events';

export interface FileCoverage {
  readonly file: string;
  /** Every line that can run, in order, counted from 0. */
  readonly lines: readonly { readonly line: number; readonly hits: number }[];
}

/** How often each line ran, over any number of machines. */
export class Coverage {
  private readonly byFile = new Map<string, Map<number, number>>();

  /** `hits` is by statement. A line with several, such as a FOR, ran as often as its busiest one. */
  add(statements: readonly SourceLine[], hits: ArrayLike<number>): void {
    const run = new Coverage();
    statements.forEach(({ file, line }, statement) => {
      const lines = run.linesOf(file);
      lines.set(line, Math.max(lines.get(line) ?? 0, hits[statement]));
    });
    for (const [file, lines] of run.byFile) {
      const total = this.linesOf(file);
      for (const [line, count] of lines) total.set(line, (total.get(line) ?? 0) + count);
    }
  }

  files(): FileCoverage[] {
    return [...this.byFile].map(([file, lines]) => ({
      file,
      lines: [...lines].map(([line, hits]) => ({ line, hits })).sort((a, b) => a.line - b.line),
    }));
  }

  private linesOf(file: string): Map<number, number> {
    return kept(this.byFile, file, () => new Map());
  }
}
