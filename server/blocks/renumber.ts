import type { Range, RenameParams, TextDocumentPositionParams, WorkspaceEdit } from 'vscode-languageserver';
import { threeDigits, type BlockProgram } from '../../language/blocks/program';
import { renumber, type Renumbered } from '../../language/blocks/renumber';
import type { Use } from '../../language/blocks/usage';
import { t } from '../../language/i18n';
import { refuse } from '../refuse';
import type { RenumberMethod, RenumberParams, RenumberResult } from './protocol';
import { rangeOf } from '../ranges';
import { usesAt } from './cursor';

export const RENUMBER_BLOCKS: RenumberMethod = 'qmove/renumberBlocks';

export function renumberBlocks(program: BlockProgram, { position, operation }: RenumberParams): RenumberResult {
  if (operation.kind === 'all') return toResult(renumber(program, operation));
  const below = [...program.blocks.values()].filter(({ span }) => span.line >= position.line);
  const block = below.sort((a, b) => a.span.line - b.span.line).at(0)?.number;
  if (block === undefined) return { refusal: t('Put the cursor on a numbered block first.') };
  return toResult(renumber(program, { ...operation, block }));
}

/** Renaming a block's number moves it, with the blocks that follow it up to the next gap. */
export function prepareBlockRename(
  program: BlockProgram,
  params: TextDocumentPositionParams,
): { range: Range; placeholder: string } {
  const { span, number } = blockAt(program, params);
  return { range: rangeOf(span), placeholder: threeDigits(number) };
}

export function renameBlock(program: BlockProgram, params: RenameParams): WorkspaceEdit {
  const digits = /^\s*\.?(\d{1,9})\s*$/.exec(params.newName)?.[1] ?? refuse(t('Give the new number of the block.'));
  const result = toResult(
    renumber(program, { kind: 'move', block: blockAt(program, params).number, to: Number(digits) }),
  );
  return 'refusal' in result ? refuse(result.refusal) : { changes: { [params.textDocument.uri]: result.edits } };
}

function blockAt(program: BlockProgram, { position }: TextDocumentPositionParams): Use {
  const use = usesAt(program, position).find(({ kind, number }) => kind === 'block' && program.blocks.has(number));
  return (
    use ?? refuse(t('Only the number of a block can be changed. To name a variable, comment the line that loads it.'))
  );
}

function toResult(result: Renumbered): RenumberResult {
  if ('refusal' in result) return result;
  return { edits: result.edits.map(({ span, text }) => ({ range: rangeOf(span), newText: text })), note: result.note };
}
