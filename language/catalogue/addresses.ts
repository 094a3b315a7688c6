// Addresses such as 2.INP01: a slot, a kind of line, and its number on the card.
import { t } from '../i18n';
import type { Address } from '../qcl/syntax/ast';
import type { Field } from './description';

export type AddressKind = 'INP' | 'OUT' | 'CNT' | 'AN';

export const ADDRESS_KINDS: Partial<Record<Field['kind'], AddressKind>> = {
  counter: 'CNT',
  input: 'INP',
  output: 'OUT',
  analogOutput: 'AN',
};

/** The kinds are an open set, so only one of the four that we know can be the wrong one. */
export function isOfAnotherKind(address: Address, kind: AddressKind): boolean {
  return address.kind !== kind && Object.values<string>(ADDRESS_KINDS).includes(address.kind);
}

export function describeAddressKind(kind: AddressKind): string {
  switch (kind) {
    case 'INP':
      return t('an input, such as 2.INP01');
    case 'OUT':
      return t('an output, such as 2.OUT01');
    case 'CNT':
      return t('a counter, such as 2.CNT01');
    case 'AN':
      return t('an analog output, such as 2.AN01');
  }
}

export function writeAddress({ slot, kind, number }: Address): string {
  return `${slot}.${kind}${String(number).padStart(2, '0')}`;
}
