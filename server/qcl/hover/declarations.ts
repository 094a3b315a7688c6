// Hovers on the parts of a declaration that are not names.
import { t } from '../../../language/i18n';
import type { Address, Declaration, SlotDeclaration } from '../../../language/qcl/syntax/ast';
import { slotsIn } from '../../../language/qcl/syntax/queries';
import type { Token } from '../../../language/qcl/syntax/tokens';
import { VALUE_TYPES } from '../../../language/qcl/values';
import { codeBlock, inlineCode } from '../../markdown';
import type { UnitSource } from '../../workspace/source';
import { describeType, SHARING } from '../wording/glossary';
import { describeDeviceType, describeField } from '../wording/devices';

/** `fields` are those of the declaration's line, of which `fields[at]` is pointed at. */
export function describeDeclarationPart(
  source: UnitSource,
  declaration: Declaration,
  fields: readonly Token[],
  at: number,
): string[] | undefined {
  const { key, text, start } = fields[at];
  if (declaration.kind === 'slot') return [codeBlock(text), describeSlotPart(declaration, at)];
  if (declaration.kind === 'device') {
    const type = source.project.catalogue.get(declaration.type.text);
    if (at === 1) return type && [codeBlock(type.name), ...describeDeviceType(type)];
    const field = type?.description.fields?.[at - 2];
    const address = declaration.fields[at - 2]?.address;
    return (
      field && [codeBlock(`${field.name} = ${text}`), ...describeField(field), ...describeAddress(source, address)]
    );
  }
  const sharing = SHARING.get(key);
  if (sharing && at > 0) return [codeBlock(key), sharing[1]()];
  if (declaration.kind !== 'variable') return undefined;
  const type = at === 1 && VALUE_TYPES.find((letter) => letter === key);
  if (type) return [codeBlock(type), `**${t('Type')}:** ${describeType(type)}`];
  if (declaration.address?.start === start)
    return [codeBlock(text), ...describeAddress(source, declaration.address.address)];
  const isCount = declaration.section !== 'DATAGROUP' && declaration.sizes.length > 0;
  return isCount ? [t('The number of elements. Indices start at 1.')] : undefined;
}

function describeSlotPart({ card }: SlotDeclaration, at: number): string {
  if (at === 0) return t('The number of the slot. Addresses on its card start with it.');
  if (!card) return t('The slot is empty.');
  return at === 1 ? t('The card in this slot.') : t('The version of the card.');
}

function describeAddress(source: UnitSource, address: Address | undefined): string[] {
  if (!address) return [];
  const { kind, number, slot } = address;
  const line = new Map([
    ['INP', t('Digital input {0}', number)],
    ['OUT', t('Digital output {0}', number)],
    ['CNT', t('Counter {0}', number)],
    ['AN', t('Analog output {0}', number)],
  ]).get(kind);
  const card = slotsIn(source.project.config?.syntax).find((declaration) => declaration.slot === slot)?.card;
  const place = card ? `${slot} (${inlineCode(card.text)})` : slot;
  return [t('{0} of the card in slot {1}.', line ?? inlineCode(`${kind} ${number}`), place)];
}
