// The names that a file's own comments give to its variables, I/O and subroutines.
import { kept } from '../maps';
import type { Span } from '../text/span';
import { isIo, VARIABLES } from './board';
import { calculationsOf } from './fields';
import { variablesSetBy } from './load';
import type { BlockProgram } from './program';
import { standardIoName, standardVariableName } from './standard-names';
import type { Statement, StoredLine } from './syntax/ast';
import { splitComment } from './syntax/line';
import { numbersUsed, usesIn } from './usage';

interface GivenName {
  readonly text: string;
  /** The statement or the number that the comment names. */
  readonly span: Span;
}

/** `# 50 == Start shot`, with or without a word such as `Input` or a `V` before the number. */
const LEGEND = /^([#\s]*)((V|I\/?O|in(?:put)?|out(?:put)?)?\s?#?(\d{1,3}))\s*==(.*)/i;
const LONGEST_NAME = 200;

const known = new WeakMap<BlockProgram, ProgramNames>();

export function namesOf(program: BlockProgram): ProgramNames {
  return kept(known, program, () => new ProgramNames(program));
}

class ProgramNames {
  readonly variables = new Map<number, GivenName>();
  readonly io = new Map<number, GivenName>();

  constructor(private readonly program: BlockProgram) {
    const loads = program.statements.filter(({ kind }) => kind !== 'stored');
    // The comment on `V80=V80|H80` tends to name a bit, and the one on a fill names a group.
    this.readLoadLines(loads.filter((line) => !adjustsItself(line) && variablesSetBy(line).length === 1));
    this.readLegends();
    this.readLoadLines(loads);
  }

  /** The file's own name for it, or else the usual one. */
  variable(index: number): string | undefined {
    return this.variables.get(index)?.text ?? standardVariableName(index);
  }

  bit(number: number): string | undefined {
    return this.io.get(number)?.text ?? standardIoName(number);
  }

  /** The heading in the comments just above a block, or else its own comment. */
  block(line: StoredLine): string | undefined {
    let heading: string | undefined;
    for (let above = line.span.line - 1; above >= 0; above--) {
      const [code, comment] = splitComment(this.program.lines[above]);
      if (code || (!comment && heading)) break;
      if (!LEGEND.test(comment) && !/^[#\s]*(\.\w|V\d+\s*=)/i.test(comment)) heading = tidy(comment) ?? heading;
    }
    return heading ?? tidy(line.comment);
  }

  private readLoadLines(lines: readonly Statement[]): void {
    for (const line of lines) {
      const indices = variablesSetBy(line);
      const legend = LEGEND.exec(line.comment.slice(0, 2 * LONGEST_NAME));
      const text = tidy(legend && Number(legend[4]) === indices[0] ? legend[5] : line.comment);
      if (!text) continue;
      for (const index of indices) setOnce(this.variables, index, { text, span: line.span });
    }
  }

  private readLegends(): void {
    const uses = usesIn(this.program);
    const [bits, variables] = [numbersUsed(uses, 'io'), numbersUsed(uses, 'variable')];
    this.program.lines.forEach((source, line) => {
      const start = source.indexOf('#');
      const legend = start < 0 ? null : LEGEND.exec(source.slice(start, start + 2 * LONGEST_NAME));
      const text = legend && tidy(legend[5]);
      if (!legend || !text) return;
      const [, lead, subject, prefix, digits] = legend;
      const number = Number(digits);
      // Beside a load line, `1 == enabled` explains the value, unless the program does use that bit.
      if (!prefix && /^\s*(\.U)?V/i.test(source) && !bits.includes(number)) return;
      const name = { text, span: { line, start: start + lead.length, end: start + lead.length + subject.length } };
      const isVariable = prefix
        ? prefix.toUpperCase() === 'V'
        : !isIo(number) || (number >= 100 && variables.includes(number) && !bits.includes(number));
      if (!isVariable) setOnce(this.io, number, name);
      // A bare `0 == off` explains a value, not V0.
      else if (number < VARIABLES && (prefix || number > 0)) setOnce(this.variables, number, name);
    });
  }
}

function adjustsItself(line: Statement): boolean {
  const [index] = variablesSetBy(line);
  return calculationsOf(line).some(({ first }) => first.kind === 'variable' && first.index === index);
}

function setOnce(names: Map<number, GivenName>, number: number, name: GivenName): void {
  if (!names.has(number)) names.set(number, name);
}

/** A comment without its rulers and `qmove-ignore`. Undefined if no word is left. */
function tidy(comment: string): string | undefined {
  const text = comment
    .slice(0, LONGEST_NAME)
    .replace(/qmove-ignore.*/i, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[-=*#]{3,}/g, '')
    .replace(/^[ #]+/, '')
    .trim();
  return /[\p{L}\p{N}]/u.test(text) ? text : undefined;
}
