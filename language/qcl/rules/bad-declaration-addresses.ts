// The kind and the slot of each address.
import type { Field } from '../../catalogue/description';
import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { type Span, spanOf } from '../../text/span';
import type { DeviceSymbol, Scope, VariableSymbol } from '../semantics/model';
import type { Address, FieldSyntax } from '../syntax/ast';

type AddressKind = 'INP' | 'OUT' | 'CNT' | 'AN';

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

/** An address or an interrupt line in a declaration. */
export interface Connection {
  readonly owner: VariableSymbol | DeviceSymbol;
  readonly given: FieldSyntax;
  /** For a device whose fields are known and rightly counted. */
  readonly field?: Field;
}

export function connectionsOf(scope: Scope): Connection[] {
  return [...scope.symbols.values()].flatMap((owner): Connection[] => {
    if (owner.kind === 'variable')
      return owner.declaration.address ? [{ owner, given: owner.declaration.address }] : [];
    if (owner.kind !== 'device') return [];
    const fields = owner.type?.description.fields;
    const counted = fields?.length === owner.fields.length ? fields : undefined;
    return owner.fields.map((given, place) => ({ owner, given, field: counted?.[place] }));
  });
}

export function checkAddresses(scope: Scope, config: Scope | undefined, findings: Findings): void {
  const slots = slotsOf(config);
  for (const { owner, given } of connectionsOf(scope)) {
    const { address, text } = given;
    if (!address) continue;
    const kind = owner.kind === 'device' ? undefined : owner.section === 'INPUT' ? 'INP' : 'OUT';
    const slot = slots?.get(address.slot);
    if (kind && isOfAnotherKind(address, kind)) {
      const message = t(
        'The address of {0} must be {1}, and this is {2}.',
        owner.name,
        describeAddressKind(kind),
        text,
      );
      findings.report('bad-declaration', given, message, findings.replacing(given, text.replace(/[a-z]+/i, kind)));
    } else if (slots && !slot) {
      findings.report('bad-declaration', given, t('{0} is on slot {1}, which BUS does not list.', text, address.slot));
    } else if (config && slot && !slot.filled) {
      findings.report('bad-declaration', given, t('{0} is on slot {1}, which has no card.', text, address.slot), {
        related: [{ file: config.syntax.file, span: slot.span, message: t('The slot is declared empty here.') }],
      });
    }
  }
}

interface Slot {
  readonly span: Span;
  readonly filled: boolean;
}

/** Undefined where the bus is not known: it is not declared, or one of its lines is faulty. */
function slotsOf(config: Scope | undefined): Map<number, Slot> | undefined {
  const slots = new Map<number, Slot>();
  for (const { kind, keyword, lastLine, declarations } of config?.syntax.sections ?? []) {
    if (kind !== 'BUS') continue;
    if (config?.syntax.diagnostics.some(({ span }) => span.line > keyword.line && span.line <= lastLine))
      return undefined;
    for (const entry of declarations)
      if (entry.kind === 'slot') slots.set(entry.slot, { span: spanOf(entry), filled: entry.card !== undefined });
  }
  return slots.size > 0 ? slots : undefined;
}
