import { checkBlockProgram } from '../../language/blocks/check';
import { parseBlockProgram, threeDigits } from '../../language/blocks/program';
import type { Settings } from '../../language/project/settings';
import { textAt, type Span } from '../../language/text/span';
import { createBoard } from '../../simulator/board/board';
import { compileAction, compileExpression } from '../../simulator/expressions';
import type { MachineEvent } from '../../simulator/machine/events';

/** ` ; ` separates lines. A line that is a bare block gets the number after the last one. */
export function sourceOf(short: string): string {
  let last = 0;
  const numbered = (line: string) => {
    if (/^(D|[VLX]A|-?J|U|END)/i.test(line)) return `.${threeDigits(++last)} ${line}`;
    last = Number(/^\.(\d+)/.exec(line)?.[1] ?? last);
    return line;
  };
  return short.split(' ; ').map(numbered).join('\n');
}

export function programOf(short: string, settings?: Settings) {
  return parseBlockProgram('/project/shot.txt', sourceOf(short), settings);
}

/** Each finding but the hints, as its code and the text that it underlines. */
export function blockFindings(short: string, settings?: Settings): string[] {
  const program = programOf(short, settings);
  return checkBlockProgram(program)
    .filter(({ severity }) => severity !== 'hint')
    .map(({ code, span }) => `${code} ${textAt(program.lines, span)}`);
}

export function applyEdits(lines: readonly string[], edits: readonly { span: Span; text: string }[]): string {
  const edited = [...lines];
  for (const { span, text } of [...edits].sort((a, b) => b.span.start - a.span.start)) {
    edited[span.line] = edited[span.line].slice(0, span.start) + text + edited[span.line].slice(span.end);
  }
  return edited.join('\n');
}

/** A board that a test drives by the names that users have. */
export function boardOf(short: string, settings?: Settings) {
  const machine = createBoard(programOf(short, settings));
  const events: MachineEvent[] = [];
  machine.observer = { onEvent: (event) => events.push(event) < 0 };
  const board = {
    machine,
    events,
    get: (expression: string) => compileExpression(machine.names, expression).read(),
    /** The values of names, given with spaces between them. */
    read: (names: string) => names.split(' ').map((name) => board.get(name)),
    set(...assignments: string[]) {
      for (const assignment of assignments) compileAction(machine.names, assignment)();
      return board;
    },
    run(ms: number) {
      machine.run(machine.time + ms);
      return board;
    },
    /** Gives the time at which the condition came true. */
    until(condition: string, limit = 20_000): number {
      const { read } = compileExpression(machine.names, condition);
      for (let ms = 0; !read(); ms++) {
        if (ms === limit) throw new Error(`${condition} is still false after ${limit} ms.`);
        board.run(1);
      }
      return machine.time;
    },
  };
  return board;
}
