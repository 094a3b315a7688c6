import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ResponseError } from 'vscode-languageserver';
import { checkBlockProgram } from '../../../language/blocks/check';
import { parseBlockProgram } from '../../../language/blocks/program';
import { looksLikeBlockProgram } from '../../../language/blocks/recognize';
import { answerForBlocks, RENUMBER_BLOCKS } from '../../../server/blocks';
import { createBoard } from '../../../simulator/board/board';
import { seeded, withSlips } from '../../support/random';

const { seed, numRuns } = seeded(300);

const oneOf = (words: string) => fc.constantFrom(...words.split(' '));
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''));
const value = oneOf('0 1 2 3 50 -1 203 32767 99999999999999999999 V0 V1 V511 V512 H50 H7FFF HFFFFFFFF HC0000010 h1f4');
const piece = fc.oneof(
  value,
  oneOf(
    '. .001 D VA1 LA2 XA3 J0. -J1. J2 J3. U UD1 END AC DC P F R T N9 A1 _ _I _W0. B1. d0. = == @ $ , - + / ^ < != # H',
  ),
  fc.constantFrom(' ', '\t', '\r', '\n', '\0', '\u00a0', '\ufeff', 'ß', 'İ', '😀', 'ACH1AC1'.repeat(40)),
);
const fill = (templates: string) =>
  fc.tuple(oneOf(templates), fc.array(value, { minLength: 4, maxLength: 4 })).map(([template, values]) => {
    let next = 0;
    return template.replaceAll('?', () => values[next++]);
  });
const block = joined(
  fill('D? VA1?AC?P? LA2*?AC?DC?F? XA1?R?T? J0.? J1.? -J0.-? J3.? J0.$ J2 END UV1=?/? UD1AC?=@? UA1=? UV0=F*?'),
  fill('  _W0.? _IA1<?B1.? _I1.?_E0.? _D1.?'),
);
const line = fc.oneof(
  { weight: 4, arbitrary: joined(oneOf('.001 .002 .003 .004 .203 .204 .'), fc.constant(' '), block) },
  fill('V0=?,?,? V1=?/? V80=?|? V0-511=? V393=?#name #?==name'),
  fc.array(piece, { maxLength: 10 }).map((pieces) => pieces.join('')),
);
const example = readFileSync('examples/shot-cylinder/shot.txt', 'utf8');
const source = fc.oneof(fc.constant(example), {
  weight: 4,
  arbitrary: fc.array(line).map((lines) => lines.join('\n')),
});
const damage = fc.array(fc.tuple(fc.nat(), fc.nat(5), piece), { maxLength: 4 });
const text = fc.tuple(source, damage).map(([whole, slips]) => withSlips(whole, slips));

const METHODS =
  'completion hover inlayHint definition references documentHighlight documentSymbol foldingRange prepareRename rename'
    .split(' ')
    .map((name) => `textDocument/${name}`);
const operation = fc.constantFrom({ kind: 'insert' }, { kind: 'move', to: 7 }, { kind: 'all', step: 10 });

/** The spans, ranges and positions within a result that are not inside the file. */
function outside(found: unknown, lines: readonly string[]): unknown[] {
  if (typeof found !== 'object' || found === null) return [];
  const { line, character, start, end, startLine, endLine } = found as Record<string, number>;
  const within = (low: number, high: number, limit: number) => low >= 0 && low <= high && high <= limit;
  if (character !== undefined) return within(character, character, lines[line]?.length) ? [] : [found];
  if (line !== undefined) return within(start, end, lines[line]?.length) ? [] : [found];
  if (startLine !== undefined) return within(startLine, endLine, lines.length - 1) ? [] : [found];
  return Object.values(found).flatMap((part) => outside(part, lines));
}

test(
  'no text crashes or hangs a feature, or gives a place outside the file',
  { timeout: 120_000 + numRuns * 500 },
  () => {
    const firmware = fc.constantFrom(undefined, 'classic', 'current');
    const property = fc.property(
      text,
      firmware,
      fc.nat(),
      fc.nat(),
      operation,
      (given, firmware, row, column, operation) => {
        looksLikeBlockProgram(given);
        const program = parseBlockProgram('/f.txt', given, { board: { firmware } });
        const { lines } = program;
        const line = row % lines.length;
        const params = {
          textDocument: { uri: 'file:///f.txt' },
          position: { line, character: column % (lines[line].length + 1) },
          range: { start: { line: 0, character: 0 }, end: { line: lines.length, character: 0 } },
          context: { includeDeclaration: true },
          newName: '30',
          operation,
        };
        const answers = [...METHODS, RENUMBER_BLOCKS].map((method) => {
          try {
            return answerForBlocks(method, program, params);
          } catch (error) {
            if (error instanceof ResponseError && /rename/i.test(method)) return null;
            throw error;
          }
        });
        expect(outside([checkBlockProgram(program), answers], lines)).toEqual([]);

        const board = createBoard(program);
        board.run(20);
        expect(board.tasks()[0].frames.filter(({ line }) => !(line in lines))).toEqual([]);
        expect(board.snapshot().cells.every(Number.isFinite)).toBe(true);
      },
    );
    fc.assert(property, { numRuns, seed });
  },
);
