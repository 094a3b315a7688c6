// From a layout to text: indentation, columns and the places of comments.
import { LIMITS } from '../../limits';
import { append } from '../../maps';
import { lexLine } from '../syntax/lexer';
import type { LexedLine } from '../syntax/tokens';
import type { Layout, LineLayout } from './layout';

interface Row extends LineLayout {
  readonly line: number;
  readonly indent: string;
  /** The cells, joined. */
  code: string;
}

/** One line for each of `lines`. `unit` is one level of indentation. */
export function writeLines(lines: readonly string[], layout: Layout, unit: string): string[] {
  return new Writer(lines, layout, unit).write();
}

class Writer {
  private readonly lexed: LexedLine[];
  private readonly written: string[];
  private readonly rows = new Map<number, Row>();
  private readonly foreign = new Set<number>();

  constructor(
    private readonly lines: readonly string[],
    layout: Layout,
    private readonly unit: string,
  ) {
    this.lexed = lines.map((text, line) => lexLine(text, line));
    this.written = [...lines];
    for (const [first, last] of layout.foreign) for (let line = first; line <= last; line++) this.foreign.add(line);
    lines.forEach((text, line) => {
      const entry = layout.code.get(line);
      if (!entry || this.foreign.has(line)) return;
      const indent = entry.level === undefined ? text.slice(0, this.startOf(line)) : unit.repeat(entry.level);
      this.rows.set(line, { ...entry, line, indent, code: '' });
    });
  }

  write(): string[] {
    for (const group of this.groups()) this.writeGroup(group);
    let above = -1;
    for (let line = 0; line <= this.lines.length; line++) {
      if (line < this.lines.length && this.lexed[line].tokens.length === 0) continue;
      this.writeBetween(above, line);
      above = line;
    }
    return this.written;
  }

  /** The entries of a section, or statements at one level with no blank line between them. */
  private groups(): Iterable<Row[]> {
    const groups = new Map<string, Row[]>();
    let paragraph = 0;
    let indent = '';
    this.lexed.forEach(({ tokens, commentStart }, line) => {
      const row = this.rows.get(line);
      if (row ? row.indent !== indent : tokens.length > 0 || commentStart < 0) paragraph++;
      if (!row) return;
      indent = row.indent;
      append(groups, row.table ?? `paragraph ${paragraph}`, row);
    });
    return groups.values();
  }

  private writeGroup(rows: readonly Row[]): void {
    const widths: number[] = [];
    for (const { cells } of rows)
      cells.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
    for (const row of rows)
      row.code = row.cells
        .map((cell, column) => cell.padEnd(widths[column]))
        .join(' ')
        .trimEnd();

    const commented = rows.filter(({ line }) => this.lexed[line].commentStart >= 0);
    // Comments after statements line up only where the author had set one apart.
    const linesUp = commented.some(({ line, table }) => table !== undefined || this.isCommentSetApart(line));
    const width = linesUp ? commented.reduce((widest, { code }) => Math.max(widest, code.length), 0) : 0;
    for (const { line, indent, code } of rows) {
      const comment = this.commentOf(line);
      const text = indent + (comment ? `${code.padEnd(width)} ${comment}` : code);
      if (text.length <= LIMITS.lineLength && this.keepsTokens(line, text)) this.written[line] = text;
    }
  }

  /** The comments and blank lines between two lines of code, either of which may be past the file's edge. */
  private writeBetween(above: number, below: number): void {
    const [upper, lower] = [this.rows.get(above), this.rows.get(below)];
    let followsComment = above >= 0 && this.lexed[above].commentStart >= 0;
    for (let line = above + 1; line < below; line++) {
      const { commentStart } = this.lexed[line];
      followsComment &&= commentStart > 0;
      if (this.foreign.has(line) || commentStart === 0 || (followsComment && !upper)) continue;
      if (commentStart < 0) this.written[line] = '';
      else if (followsComment && upper && commentStart > this.marginOf(this.lines, upper, below)) {
        const column = lexLine(this.written[above], above).commentStart;
        const least = this.marginOf(this.written, upper, below) + 1;
        this.written[line] = upper.indent.padEnd(Math.max(column, least)) + this.commentOf(line);
      } else {
        let indent = lower?.level === undefined ? undefined : this.unit.repeat(lower.level + (lower.closes ? 1 : 0));
        // Further in, it would read as the rest of the comment above.
        if (followsComment && upper)
          indent = (indent ?? upper.indent).slice(0, this.marginOf(this.written, upper, below));
        if (indent !== undefined) this.written[line] = indent + this.commentOf(line);
        followsComment = false;
      }
    }
  }

  /** A comment line that starts past this column goes on with the comment after the code above it. */
  private marginOf(lines: readonly string[], upper: Row, below: number): number {
    const start = (line: number): number => lexLine(lines[line] ?? '', line).tokens.at(0)?.start ?? 0;
    return upper.table === undefined ? Math.max(start(upper.line), start(below)) : start(upper.line);
  }

  private startOf(line: number): number {
    return this.lexed[line].tokens[0].start;
  }

  private commentOf(line: number): string {
    const { commentStart } = this.lexed[line];
    return commentStart < 0 ? '' : this.lines[line].slice(commentStart);
  }

  private isCommentSetApart(line: number): boolean {
    const { tokens, commentStart } = this.lexed[line];
    const gap = this.lines[line].slice(tokens[tokens.length - 1].end, commentStart);
    return gap.length > 1 || gap === '\t';
  }

  /** The last guard: taking a space away must never join two tokens. */
  private keepsTokens(line: number, text: string): boolean {
    const [before, after] = [this.lexed[line].tokens, lexLine(text, line).tokens];
    return before.length === after.length && before.every((token, index) => token.text === after[index].text);
  }
}
