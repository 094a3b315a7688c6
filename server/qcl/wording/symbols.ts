// What a project declares, in words.
import { t } from '../../../language/i18n';
import type { QclSymbol, VariableSymbol } from '../../../language/qcl/semantics/model';
import { formatNumber } from '../../../language/qcl/values';
import { bulletList, escapeMarkdown, inlineCode } from '../../markdown';
import { describeType, SHARING } from './glossary';
import { describeDeviceType, fact } from './devices';

/** What follows the name in its declaration, with constants worked out: `L`, `F 2.INP03`, `W[3, 4]`, `= 150`. */
export function detailOf(symbol: QclSymbol): string {
  switch (symbol.kind) {
    case 'constant':
      return symbol.constant ? `= ${formatNumber(symbol.constant.value, symbol.constant.kind)}` : '';
    case 'variable': {
      const { address, sharing } = symbol.declaration;
      const sizes = symbol.dimensions.length > 0 ? `[${symbol.dimensions.map((size) => size || '?').join(', ')}]` : '';
      return [symbol.type + sizes, address?.text, sharing].filter(Boolean).join(' ');
    }
    case 'device':
      return symbol.type?.name ?? symbol.declaration.type.text;
    default:
      return '';
  }
}

/** The word under which it is declared. */
export function keywordOf(symbol: QclSymbol): string {
  if (symbol.kind === 'variable') return symbol.section;
  const keywords = { constant: 'CONST', timer: 'TIMER', device: 'INTDEVICE', datagroup: 'DATAGROUP', sub: 'SUB' };
  return symbol.kind === 'label' || symbol.kind === 'opaque' ? '' : keywords[symbol.kind];
}

export function signatureOf(symbol: QclSymbol): string {
  const name = symbol.kind === 'label' ? `${symbol.name}:` : symbol.name;
  return [keywordOf(symbol), name, detailOf(symbol)].filter(Boolean).join(' ');
}

/** Without what it says to the checker. */
export function withoutDirectives(comment = ''): string {
  return comment
    .replace(/qmove-ignore\b.*/i, '')
    .replace(/[\s;]$/, '')
    .trim();
}

export function describeSymbol(symbol: QclSymbol): string[] {
  switch (symbol.kind) {
    case 'variable':
      return describeVariable(symbol);
    case 'timer':
      return [
        t(
          'Assign it a time in ms to start it. It reads 0 until that time is up, and then 1. {0} is the time left.',
          inlineCode(`${symbol.name}:remain`),
        ),
      ];
    case 'device':
      return symbol.type
        ? describeDeviceType(symbol.type)
        : [t('Its members and commands are not described, so any are accepted.')];
    case 'datagroup':
      return [
        t('A table of recipes that is kept at power-off. Code names its variables without the name of the group.'),
      ];
    case 'opaque':
      return [t('Its declaration is not understood, so any use of it is accepted.')];
    default:
      return [];
  }
}

function describeVariable({ type, section, dimensions, retentive, declaration, unit }: VariableSymbol): string[] {
  const [first, second] = dimensions.map((size) => t('{0} to {1}', 1, size || '?'));
  const access =
    section === 'INPUT'
      ? t('read-only')
      : `${t('read and write')}, ${retentive ? t('kept at power-off') : t('0 at power-up')}`;
  const sharing = declaration.sharing ? SHARING.get(declaration.sharing)?.[1]() : t('Other units cannot use it.');
  const facts = [
    ...fact(t('Type'), `${type} (${describeType(type)})`),
    ...fact(section === 'DATAGROUP' ? t('Recipes') : t('Indices'), first),
    ...fact(t('Steps'), second),
    ...fact(t('Access'), access),
    ...fact(t('Declared in'), unit && `${escapeMarkdown(unit)}. ${sharing}`),
  ];
  return [bulletList(facts)];
}
