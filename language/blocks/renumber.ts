// Gives blocks new numbers and mends every jump, or refuses where that would change what the program does.
import { t } from '../i18n';
import { textAt, type Span } from '../text/span';
import { isBlockNumber, landing, LAST_BLOCK, SYSTEM } from './board';
import { mayGoOn, traceFlow } from './flow';
import { jumpOf } from './jumps';
import { threeDigits, type BlockProgram } from './program';
import type { Statement } from './syntax/ast';

export type Renumbering =
  /** Puts an empty dwell at this number, and moves the blocks from there to the next gap up by one. */
  | { readonly kind: 'insert'; readonly block: number }
  /** Moves the blocks from this one to the next gap. */
  | { readonly kind: 'move'; readonly block: number; readonly to: number }
  /** Keeps the order, and starts each group of consecutive blocks at the next multiple of `step`. */
  | { readonly kind: 'all'; readonly step: number };

interface Replacement {
  readonly span: Span;
  readonly text: string;
}

/** `note` is what the user should check by hand. */
export type Renumbered = { readonly edits: Replacement[]; readonly note?: string } | { readonly refusal: string };

/** From the old number of each block to its new one. */
type Numbers = ReadonlyMap<number, number>;

export function renumber(program: BlockProgram, request: Renumbering): Renumbered {
  const numbers = newNumbers(program, request);
  if ([...numbers].every(([from, to]) => from === to)) return { edits: [] };
  const inserted = request.kind === 'insert' ? program.blocks.get(request.block) : undefined;
  const refusal =
    unreadable(program) ??
    unfit(numbers, inserted !== undefined) ??
    split(program, numbers, inserted?.number) ??
    danglingJump(program, numbers);
  if (refusal) return { refusal };

  const edits = program.statements.flatMap((statement) => editsOf(program, statement, numbers));
  if (inserted) {
    // One edit both adds the line and renumbers the old one, since two at one place have no fixed order.
    const { numberSpan } = inserted;
    const at = edits.findIndex(({ span }) => span === numberSpan);
    const indent = textAt(program.lines, { ...numberSpan, start: 0, end: numberSpan.start });
    edits[at] = { span: numberSpan, text: `.${threeDigits(inserted.number)} D0\n${indent}${edits[at].text}` };
  }
  const notes = [closedGapNote(program, numbers), pressureNote(program, numbers)];
  return { edits, note: notes.filter(Boolean).join(' ') || undefined };
}

function newNumbers({ blocks }: BlockProgram, request: Renumbering): Numbers {
  const numbers = new Map([...blocks.keys()].map((number) => [number, number]));
  if (request.kind === 'all') {
    let next = 1;
    for (const number of blocks.keys()) {
      if (next > 1 && !blocks.has(number - 1)) next = Math.ceil(next / request.step) * request.step;
      numbers.set(number, next++);
    }
  } else {
    const shift = request.kind === 'insert' ? 1 : request.to - request.block;
    for (let number = request.block; blocks.has(number); number++) numbers.set(number, number + shift);
  }
  return numbers;
}

/** Undefined for a line with no jump, and for `$`, which needs no mending. */
function literalLanding(statement: Statement): number | undefined {
  const jump = jumpOf(statement);
  if (jump?.target?.kind !== 'literal') return undefined;
  return landing(jump, statement.kind === 'stored' ? statement.number : 0, jump.target.value);
}

function unreadable(program: BlockProgram): string | undefined {
  const [error] = program.syntaxErrors;
  if (error) return t('Line {0} has a syntax error, and may hide a jump. Mend it first.', error.span.line + 1);
  for (const statement of program.statements) {
    const target = jumpOf(statement)?.target;
    if (target?.kind !== 'variable') continue;
    return t(
      'The jump on line {0} goes through the variable V{1}, so its target cannot be updated.',
      target.span.line + 1,
      target.index,
    );
  }
  return undefined;
}

function unfit(numbers: Numbers, inserting: boolean): string | undefined {
  if (!inserting && (numbers.get(1) ?? 1) !== 1) return t('Block 1 cannot move: the program starts there.');
  const owners = new Map<number, number>();
  for (const [from, to] of numbers) {
    if (!isBlockNumber(to)) return t('Block {0} would become {1}, outside 1 to {2}.', from, to, LAST_BLOCK);
    const owner = owners.get(to);
    if (owner !== undefined) return t('Blocks {0} and {1} would both have the number {2}.', owner, from, to);
    owners.set(to, from);
  }
  return undefined;
}

function split(program: BlockProgram, numbers: Numbers, inserted: number | undefined): string | undefined {
  const { idleReturns } = traceFlow(program);
  for (const [number, line] of program.blocks) {
    const next = numbers.get(number + 1);
    if (next === undefined || number + 1 === inserted || next - 1 === numbers.get(number)) continue;
    if (!mayGoOn(program, line) && !idleReturns.has(number)) continue;
    return t('Block {0} goes on into block {1}, so the two must stay together.', number, number + 1);
  }
  return undefined;
}

function danglingJump(program: BlockProgram, numbers: Numbers): string | undefined {
  const taken = new Set(numbers.values());
  for (const statement of program.statements) {
    const to = literalLanding(statement);
    if (to === undefined || numbers.has(to) || !taken.has(to)) continue;
    return t(
      'The jump on line {0} goes to the empty block {1}, which another block would take. Mend that jump first.',
      statement.span.line + 1,
      to,
    );
  }
  return undefined;
}

function editsOf(program: BlockProgram, statement: Statement, numbers: Numbers): Replacement[] {
  const edits: Replacement[] = [];
  const from = statement.kind === 'stored' ? statement.number : 0;
  const newFrom = numbers.get(from) ?? from;
  if (statement.kind === 'stored' && newFrom !== from) {
    edits.push({ span: statement.numberSpan, text: `.${threeDigits(newFrom)}` });
  }
  const [jump, to] = [jumpOf(statement), literalLanding(statement)];
  if (!jump || to === undefined) return edits;
  // A jump to block 1 restarts the program and empties the stack, so it stays one when a block is put before it.
  const newTo = to === 1 && from !== 1 && !jump.call ? 1 : (numbers.get(to) ?? to);
  if (jump.form === 'absolute') {
    if (newTo !== to)
      edits.push({ span: jump.targetSpan, text: padLike(textAt(program.lines, jump.targetSpan), newTo) });
  } else if (newTo - newFrom !== to - from) {
    const offset = newTo - newFrom;
    edits.push({ span: jump.targetSpan, text: offset >= 0 && jump.sign ? `+${offset}` : String(offset) });
  }
  return edits;
}

function padLike(written: string, number: number): string {
  return String(number).padStart(/^0\d+$/.test(written) ? written.length : 0, '0');
}

function closedGapNote(program: BlockProgram, numbers: Numbers): string | undefined {
  const taken = new Set(numbers.values());
  const from = traceFlow(program)
    .gaps.flatMap((gap) => (gap.by === 'jump' ? [] : (numbers.get(gap.from.number) ?? [])))
    .find((number) => taken.has(number + 1));
  if (from === undefined) return undefined;
  return t('Block {0} ran into an empty block, and now goes on into block {1}: check that it should.', from, from + 1);
}

function pressureNote({ loaded }: BlockProgram, numbers: Numbers): string | undefined {
  const from = loaded.variables.get(SYSTEM.lastPressureBlock)?.value ?? 0;
  const to = numbers.get(from) ?? from;
  if (to === from) return undefined;
  return t('V86, the last pressure block, is loaded with {0}. That block is now {1}: check V86.', from, to);
}
