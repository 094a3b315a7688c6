// What can stand in a field of a declaration.
import { CompletionItemKind } from 'vscode-languageserver';
import { ADDRESS_KINDS, writeAddress } from '../../../language/catalogue/addresses';
import type { Field } from '../../../language/catalogue/description';
import { describeRange } from '../../../language/catalogue/display';
import { localized, t } from '../../../language/i18n';
import type { SectionKind } from '../../../language/qcl/syntax/ast';
import { cardSlotsIn } from '../../../language/qcl/syntax/queries';
import type { Token } from '../../../language/qcl/syntax/tokens';
import { VALUE_TYPES, type ValueType } from '../../../language/qcl/values';
import type { UnitSource } from '../../workspace/source';
import * as glossary from '../wording/glossary';
import { describeDeviceType, describeField } from '../wording/devices';
import { namesOf } from '../occurrences';
import * as offer from './offers';
import { NOTHING, type Offer, type Offers } from './offers';

/** We do not know how many lines a card has, so the offer is those in use and this many more. */
const FREE_ADDRESSES = 4;
const USUAL_SAMPLE_TIMES = [1, 2, 4, 5, 8, 10];
const MOST_NUMBERS = 16;

/** `before` is the whole fields ahead of the one that is being typed. */
export function completeDeclaration(
  source: UnitSource,
  section: SectionKind | undefined,
  before: readonly Token[],
): Offers {
  if (before.length === 0) return { offers: lineStart(source, section) };
  const isInUnit = source.bound.syntax.role === 'task';
  const sharing =
    isInUnit && !before.some(({ key }) => glossary.SHARING.has(key)) ? offer.keywordOffers(glossary.SHARING) : [];
  if (section === 'CONST') return { offers: [...constants(source), ...offer.functionOffers()] };
  if (section === 'TIMER') return { offers: sharing };
  if (section === 'INTDEVICE') return deviceField(source, before);
  if (section === undefined || section === 'BUS' || section === 'UNSUPPORTED') return NOTHING;
  if (section === 'DATAGROUP' && glossary.DATA_GROUP_WORDS.has(before[0].key)) return { offers: constants(source) };
  if (before.length === 1) return { offers: VALUE_TYPES.map(typeOffer), narrow: section !== 'DATAGROUP' };
  if (section === 'ARRSYS' || section === 'ARRGBL') return { offers: [...constants(source), ...sharing] };
  if (before.length > 2 || (section !== 'INPUT' && section !== 'OUTPUT')) return { offers: sharing };
  return { offers: addresses(source, section === 'INPUT' ? 'INP' : 'OUT', before[0].line), narrow: true };
}

function lineStart(source: UnitSource, section: SectionKind | undefined): Offer[] {
  const closing =
    source.bound.syntax.role === 'config'
      ? offer.keywordOffers(glossary.END_OF_CONFIGURATION)
      : offer.keywordOffers(glossary.STATEMENTS).filter(({ label }) => label === 'BEGIN');
  const inGroup =
    section === 'DATAGROUP' ? [...offer.keywordOffers(glossary.DATA_GROUP_WORDS), ...constants(source)] : [];
  return [...inGroup, ...offer.keywordOffers(glossary.SECTIONS), ...closing];
}

function typeOffer(type: ValueType): Offer {
  return { label: type, kind: CompletionItemKind.TypeParameter, detail: glossary.describeType(type) };
}

function constants(source: UnitSource): Offer[] {
  return (namesOf(source)?.visibleSymbols() ?? []).filter(({ kind }) => kind === 'constant').map(offer.symbolOffer);
}

function deviceField(source: UnitSource, before: readonly Token[]): Offers {
  const { catalogue } = source.project;
  if (before.length === 1) {
    const offers = catalogue.all.map((type) => ({
      label: type.name,
      kind: CompletionItemKind.Class,
      detail: localized(type.description.text),
      documentation: () => describeDeviceType(type).join('\n\n'),
    }));
    return { offers, narrow: true };
  }
  const field = catalogue.get(before[1].text)?.description.fields?.[before.length - 2];
  if (!field) return NOTHING;
  const kind = ADDRESS_KINDS[field.kind];
  const unused = kind || field.optional ? [offer.valueOffer(kind ? 'X.X' : 'X', t('not used'))] : [];
  const values = kind ? addresses(source, kind, before[0].line) : numbers(field);
  const offers = [...values, ...unused].map((value) => ({
    ...value,
    detail: value.detail ? `${field.name}: ${value.detail}` : field.name,
    documentation: () => describeField(field).join('\n\n'),
  }));
  return { offers: [...offers, ...(kind ? [] : constants(source))], narrow: offers.length > 0 };
}

function numbers(field: Field): Offer[] {
  const { min = 0, max = Infinity } = field;
  const all = max - min < MOST_NUMBERS ? Array.from({ length: max - min + 1 }, (_, step) => min + step) : [];
  const usual = field.kind === 'sampleTime' ? USUAL_SAMPLE_TIMES.filter((ms) => min <= ms && ms <= max) : all;
  return (field.values ?? usual).map((value) => offer.valueOffer(value, describeRange(field)));
}

/** Free ones first, from the last card, since slot 1 holds the CPU. Those in use say by what. */
function addresses(source: UnitSource, kind: string, ownLine: number): Offer[] {
  const users = new Map<string, string>();

  for (const declaration of source.bound.syntax.sections.flatMap((section) => section.declarations)) {
    if (declaration.line === ownLine || (declaration.kind !== 'device' && declaration.kind !== 'variable')) continue;
    for (const field of declaration.kind === 'device' ? declaration.fields : [declaration.address]) {
      if (field?.address?.kind === kind) users.set(writeAddress(field.address), declaration.name.text);
    }
  }
  const cards = cardSlotsIn(source.project.config?.syntax);
  const slots = cards.length > 0 ? [...cards.filter((slot) => slot !== 1), ...cards.filter((slot) => slot === 1)] : [2];
  const free = slots.flatMap((slot) => {
    const labels = Array.from({ length: users.size + FREE_ADDRESSES }, (_, index) =>
      writeAddress({ slot, kind, number: index + 1 }),
    );
    return labels.filter((label) => !users.has(label)).slice(0, FREE_ADDRESSES);
  });
  return [
    ...free.map((label) => offer.valueOffer(label, t('free'))),
    ...[...users].map(([label, user]) => offer.valueOffer(label, t('used by {0}', user))),
  ];
}
