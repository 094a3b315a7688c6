// The kind and the slot of each address.
import { describeAddressKind, isOfAnotherKind } from '../../catalogue/addresses';
import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { type Span, spanOf } from '../../text/span';
import type { Scope } from '../semantics/model';
import { connectionsOf } from './support/connections';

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
