// What may be offered, each kind once. Which of them suit a place is decided elsewhere.
import { CompletionItemKind } from 'vscode-languageserver';
import type { Member } from '../../../language/catalogue/description';
import { localized } from '../../../language/i18n';
import { kept } from '../../../language/maps';
import { BUILT_IN_FUNCTIONS } from '../../../language/qcl/functions';
import type { DeviceSymbol, QclSymbol, Unit } from '../../../language/qcl/semantics/model';
import { escapeMarkdown } from '../../markdown';
import type { Entry, Glossary } from '../wording/glossary';
import { describeCommand, describeMember, describePlantSetting, rangeAndUnit } from '../wording/devices';
import { detailOf, keywordOf, withoutDirectives } from '../wording/symbols';

export interface Offer {
  readonly label: string;
  readonly kind: CompletionItemKind;
  /** Plain text, shown beside the label. */
  readonly detail?: string;
  /** Markdown. It is made only when it is to be shown. */
  readonly documentation?: () => string;
}

export interface Offers {
  readonly offers: readonly Offer[];
  /** Only these can stand here, or nearly: the list is worth opening unasked. */
  readonly narrow?: boolean;
  /** The first letter that is typed calls for another list. */
  readonly provisional?: boolean;
}

export const NOTHING: Offers = { offers: [] };

const SYMBOL_KINDS = {
  constant: CompletionItemKind.Constant,
  variable: CompletionItemKind.Variable,
  timer: CompletionItemKind.Event,
  device: CompletionItemKind.Class,
  datagroup: CompletionItemKind.Struct,
  opaque: CompletionItemKind.Variable,
  label: CompletionItemKind.Reference,
  sub: CompletionItemKind.Function,
} as const;

export function symbolOffer(symbol: QclSymbol): Offer {
  return {
    label: symbol.name,
    kind: SYMBOL_KINDS[symbol.kind],
    detail: `${keywordOf(symbol)} ${detailOf(symbol)}`.trim(),
    documentation: () => escapeMarkdown(withoutDirectives(symbol.comment)),
  };
}

export function unitOffer({ name }: Unit): Offer {
  return { label: name, kind: CompletionItemKind.Module };
}

export function entryOffer(label: string, [, meaning]: Entry, kind: CompletionItemKind): Offer {
  return { label, kind, documentation: meaning };
}

export function keywordOffers(...lists: Glossary[]): Offer[] {
  return lists.flatMap((list) => [...list].map(([word, entry]) => entryOffer(word, entry, CompletionItemKind.Keyword)));
}

export function functionOffers(): Offer[] {
  return [...BUILT_IN_FUNCTIONS.values()].map(({ name, parameters, describe }) => ({
    label: name,
    kind: CompletionItemKind.Function,
    detail: `${name}(${parameters.join(', ')})`,
    documentation: () => escapeMarkdown(describe()),
  }));
}

/** They never change, and are asked for at every colon. */
const memberOffers = new WeakMap<Member, Offer>();

export function memberOffer(member: Member): Offer {
  return kept(memberOffers, member, () => newMemberOffer(member));
}

function newMemberOffer(member: Member): Offer {
  return {
    label: member.name,
    kind: member.kind === 'state' ? CompletionItemKind.Field : CompletionItemKind.Property,
    detail:
      member.values?.map(({ value, label }) => `${value} ${localized(label)}`).join(', ') ??
      rangeAndUnit(member) ??
      member.type,
    documentation: () => describeMember(member).join('\n\n'),
  };
}

/** Each command once, as the first of the devices that has it describes it. */
export function commandOffers(devices: readonly DeviceSymbol[]): Offer[] {
  const types = [...new Set(devices.flatMap(({ type }) => type ?? []))];
  return types.flatMap((type) =>
    type.commands.all.map((command) => ({
      label: command.name,
      kind: CompletionItemKind.Method,
      detail: types.flatMap((other) => (other.commands.get(command.name) ? other.name : [])).join(', '),
      documentation: () => describeCommand(type, command).join('\n\n'),
    })),
  );
}

export function plantOffers({ type }: DeviceSymbol): Offer[] {
  return (type?.plant.all ?? []).map((setting) => ({
    label: setting.name,
    kind: CompletionItemKind.Property,
    documentation: () => describePlantSetting(setting).join('\n\n'),
  }));
}

export function valueOffer(value: number | string, detail?: string): Offer {
  return { label: String(value), kind: CompletionItemKind.EnumMember, detail };
}
