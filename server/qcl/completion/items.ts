// From offers to the protocol's items. The size of the list is what a completion's time goes on.
import type { CompletionItem, CompletionList } from 'vscode-languageserver';
import type { Span } from '../../../language/text/span';
import type { Abilities } from '../../abilities';
import { markupFor } from '../../markdown';
import { rangeOf } from '../../ranges';
import type { Offer } from './offers';

/** The items of a longer list get their documentation when the user moves to them. */
const MOST_DOCUMENTED = 20;

export class CompletionItems {
  private latest: readonly Offer[] = [];

  constructor(private readonly client: { readonly abilities: Abilities }) {}

  /** Each item replaces the span. */
  list(offers: readonly Offer[], span: Span, isIncomplete: boolean): CompletionList {
    const { labelDetails, defaultEditRange } = this.client.abilities;
    const range = rangeOf(span);
    const needsEdit = !defaultEditRange && span.start < span.end;
    this.latest = offers;
    const items = offers.map((offer, rank): CompletionItem => {
      const { label, kind, detail } = offer;
      return {
        label,
        kind,
        detail,
        labelDetails: labelDetails && detail ? { description: detail } : undefined,
        documentation: offers.length > MOST_DOCUMENTED ? undefined : this.documentationOf(offer),
        sortText: String(rank).padStart(3, '0'),
        textEdit: needsEdit ? { range, newText: label } : undefined,
      };
    });
    return { isIncomplete, itemDefaults: defaultEditRange ? { editRange: range } : undefined, items };
  }

  resolve(item: CompletionItem): CompletionItem {
    const offer = this.latest.find(({ label, kind }) => label === item.label && kind === item.kind);
    return offer ? { ...item, documentation: this.documentationOf(offer) } : item;
  }

  private documentationOf({ documentation }: Offer): CompletionItem['documentation'] {
    const markdown = documentation?.();
    return markdown ? markupFor(this.client.abilities.markdownInCompletions, markdown) : undefined;
  }
}
