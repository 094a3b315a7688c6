// The list under a hover: each variable's name and loaded value, and the bits of a word.
import * as board from '../../../language/blocks/board';
import { fieldsOf, type Role } from '../../../language/blocks/fields';
import { namesOf } from '../../../language/blocks/names';
import { isFreeVariable } from '../../../language/blocks/standard-names';
import { t } from '../../../language/i18n';
import type { Phrases } from './phrases';

export function describeVariable(say: Phrases, index: number): string {
  const { program } = say;
  if (index >= board.VARIABLES) return `\`V${index}\`: ${t('there is no such variable')}`;
  const name = namesOf(program).variable(index);
  const loaded = program.loaded.variables.get(index);
  const facts = [
    name === undefined && isFreeVariable(index) ? t('free for the program') : '',
    !loaded
      ? t('not loaded by this file')
      : loaded.certain
        ? t('loaded with {0} on line {1}', figure(loaded.value), loaded.statement.span.line + 1)
        : t('loaded on line {0}, from what the board holds then', loaded.statement.span.line + 1),
    loaded?.certain ? describeWord(roleOf(say, index), loaded.value) : '',
    program.changing.has(index) ? t('changes as the program runs') : '',
  ];
  return `\`V${index}\`${say.named(name)}: ${facts.filter(Boolean).join('; ')}`;
}

function figure(value: number): string {
  return board.looksLikeFlags(value) ? `\`${board.hexWord(value)}\`` : String(value);
}

/** How the blocks use the variable, where that gives its bits a meaning. */
function roleOf({ program }: Phrases, index: number): Role | undefined {
  return [...program.blocks.values()]
    .flatMap(fieldsOf)
    .filter(({ operand }) => operand.kind === 'variable' && operand.index === index)
    .find(({ role }) => role === 'velocity-word' || role === 'acceleration-word' || role === 'pressure')?.role;
}

/** Empty for a word with no special bits. */
export function describeWord(role: Role | undefined, word: number): string {
  if (role === 'acceleration-word') {
    return board.hasBit31(word) ? t('goose (bit 31) to {0} mV', board.unsignedSetting(word)) : '';
  }
  if (role !== 'velocity-word' && role !== 'pressure') return '';
  if (board.isSkip(word)) return t('skip (H7FFF)');
  if (role === 'pressure') return '';
  const setting = board.signedSetting(word);
  const vacuum = board.isVacuumWait(word) ? `, ${t('vacuum wait (bit 30)')}` : '';
  if (board.hasBit31(word)) return t('open loop (bit 31) at {0} mV', setting) + vacuum;
  return vacuum && t('closed loop at {0}', setting) + vacuum;
}
