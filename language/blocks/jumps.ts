// Where jumps lead.
import { landing } from './board';
import { constantOf } from './constants';
import { blockOf } from './fields';
import type { BlockProgram } from './program';
import type { Jump, Statement, StoredLine } from './syntax/ast';

export function jumpOf(statement: Statement): Jump | undefined {
  const body = blockOf(statement)?.body;
  // A relative jump that runs at once starts from wherever the board happens to be, and `$` stays there.
  return body?.kind === 'jump' && (statement.kind === 'stored' || (body.form === 'absolute' && body.target))
    ? body
    : undefined;
}

/** The block at which the jump in block `from` lands. */
export function destinationOf(program: BlockProgram, jump: Jump, from: number): number | undefined {
  const amount = jump.target ? constantOf(program, jump.target) : 0;
  return amount === undefined ? undefined : landing(jump, from, amount);
}

/** The same for the jump on a line, whether that is stored or runs at once. */
export function destinationOfLine(program: BlockProgram, statement: Statement): number | undefined {
  const jump = jumpOf(statement);
  return jump && destinationOf(program, jump, statement.kind === 'stored' ? statement.number : 0);
}

/** Where the block calls, or with `call` false where it jumps. */
export function targetOf(program: BlockProgram, { block, number }: StoredLine, call: boolean): number | undefined {
  return block?.body.kind === 'jump' && block.body.call === call
    ? destinationOf(program, block.body, number)
    : undefined;
}
