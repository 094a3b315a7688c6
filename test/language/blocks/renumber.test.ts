import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renumber, type Renumbering } from '../../../language/blocks/renumber';
import { boardOf, programOf, sourceOf } from '../../support/blocks';
import { applyEdits } from '../../support/edits';
import { seeded } from '../../support/random';

function renumbered(short: string, request: Renumbering): string {
  const program = programOf(short);
  const result = renumber(program, request);
  return 'refusal' in result ? result.refusal : applyEdits(program.lines, result.edits);
}

const insert = (block: number) => ({ kind: 'insert', block }) as const;
const move = (block: number, to: number) => ({ kind: 'move', block, to }) as const;
const all = (step: number) => ({ kind: 'all', step }) as const;

test.each([
  ['J0.3 ; D1 # two ; J0.002', insert(2), 'J0.4 ; D0 ; D1 # two ; J0.003'],
  ['-J0.+2 ; D1 ; D2 ; J3.-2 ; J3.-2', insert(3), '-J0.+3 ; D1 ; D0 ; D2 ; J3.-3 ; J3.-2'],
  ['J0.1_W0.50 ; J0.$_W0.5 ; J0.1', insert(1), 'D0 ; J0.2_W0.50 ; J0.$_W0.5 ; J0.1'],
  ['D1 ; J1.20 ; END ; .020 J2', insert(2), 'D1 ; D0 ; J1.20 ; END ; .020 J2'],
  ['J1.20 ; J3.18 ; .020 J3.1 ; J2 ; .J0.21', move(20, 100), 'J1.100 ; J3.98 ; .100 J3.1 ; J2 ; .J0.101'],
  ['J1.7 ; J0.34 ; .007 J2 ; .034 END', all(10), 'J1.10 ; J0.20 ; .010 J2 ; .020 END'],
  ['J1.7 ; J0.34 ; .034 END ; .007 J2', all(1), 'J1.3 ; J0.4 ; .004 END ; .003 J2'],
  ['J0.20 ; .020 D1 ; .020 END', move(20, 30), 'J0.30 ; .030 D1 ; .030 END'],
])('%s, %j', (short, request, expected) => expect(renumbered(short, request)).toBe(sourceOf(expected)));

test.each([
  ['D1 ; J0.V5', insert(1), /line 2 goes through the variable V5/],
  ['D1 ; J3.-V5', insert(1), /variable V5/],
  ['D1 ; J0.?', insert(1), /Line 2 has a syntax error/],
  ['END ; .203 END', insert(203), /would become 204/],
  ['END', move(1, 5), /Block 1 cannot move/],
  ['END ; .010 END ; .020 END', move(10, 20), /both have the number 20/],
  ['D1 ; D1 ; END', move(3, 9), /Block 2 goes on into block 3/],
  ['J0.3_I1.5 ; END', insert(2), /empty block 3/],
])('refuses %s, %j', (short, request, reason) => expect(renumbered(short, request)).toMatch(reason));

test.each([
  ['V86=20 ; J0.20 ; .020 END', /V86.*now 2/],
  ['D1 ; .020 END', /Block 1 ran into an empty block/],
])('says what to check in %s', (short, note) => {
  expect(renumber(programOf(short), all(1))).toMatchObject({ note: expect.stringMatching(note) });
});

test('a renumbered program does the same things in the same order', () => {
  const numbers = [1, 2, 3, 4, 5, 11, 12, 13, 14, 27, 28, 29];
  const number = fc.constantFrom(...numbers);
  const shape = fc.tuple(fc.constantFrom('U', 'U', 'J0', 'J1', 'J2', 'J3', '-J0'), number, fc.boolean());
  const request = fc.oneof(
    number.map(insert),
    fc.tuple(number, fc.integer({ min: 1, max: 40 })).map(([block, to]) => move(block, to)),
    fc.constantFrom(1, 10).map(all),
  );
  /** The updates that run, each of which has its first number as its value. */
  const marks = (text: string) => {
    const { machine } = boardOf(text.replaceAll('\n', ' ; '));
    const [lines, seen] = [text.split('\n'), [] as string[]];
    machine.traps.fill(1);
    machine.observer.beforeStatement = (statement) =>
      seen.push(...(/UV1=\d+/.exec(lines[machine.statements[statement].line]) ?? [])) >= 20;
    machine.run(100);
    return seen;
  };
  const runs = seeded(300);
  let changed = 0;
  fc.assert(
    fc.property(fc.array(shape, { minLength: numbers.length, maxLength: numbers.length }), request, (shapes, how) => {
      const lines = shapes.map(([kind, to, skipped], index) => {
        const from = numbers[index];
        if (!numbers.includes(from + 1)) return `.${from} J0.1`;
        const target = kind === 'J0' || kind === 'J1' ? to : to - from;
        const body = kind === 'U' ? `UV1=${from}` : kind === 'J2' ? kind : `${kind}.${target}`;
        return `.${from} ${body}${skipped ? '_I1.50' : ''}`;
      });
      const after = renumbered(lines.join(' ; '), how);
      if (!after.startsWith('.')) return;
      changed++;
      expect(marks(after)).toEqual(marks(lines.join('\n')));
    }),
    runs,
  );
  expect(changed).toBeGreaterThan(runs.numRuns / 2);
});
