import { checkBlockProgram } from '../../language/blocks/check';
import { parseBlockProgram, threeDigits } from '../../language/blocks/program';
import type { Settings } from '../../language/project/settings';
import { textAt } from '../../language/text/span';
import { createBoard } from '../../simulator/board/board';
import { compileExpression } from '../../simulator/expressions';
import { driverOf } from './machine';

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

/** A board whose `set` and `run` chain. */
export function boardOf(short: string, settings?: Settings) {
  const { machine, events, read: get, act, run } = driverOf(createBoard(programOf(short, settings)));
  const board = {
    machine,
    events,
    get,
    /** The values of names, given with spaces between them. */
    read: (names: string) => names.split(' ').map(get),
    set(...assignments: string[]) {
      for (const assignment of assignments) act(assignment);
      return board;
    },
    run(ms: number) {
      run(ms);
      return board;
    },
    /** Gives the time at which the condition came true. */
    until(condition: string, limit = 20_000): number {
      const { read } = compileExpression(machine.names, condition);
      for (let ms = 0; !read(); ms++) {
        if (ms === limit) throw new Error(`${condition} is still false after ${limit} ms.`);
        run(1);
      }
      return machine.time;
    },
  };
  return board;
}
