import { t } from '../../i18n';
import { spanning, spanningAll, type Span } from '../../text/span';
import { VALUE_TYPES, type ValueType } from '../values';
import type { Declaration, Expression, FieldSyntax, SectionKind, Sharing, VariableSection } from './ast';
import type { Cursor } from './cursor';
import { literalOf, parseExpression } from './expression-parser';
import { LineFault } from './line-fault';
import type { Token } from './tokens';

/** What every declaration with a name has. */
export interface Head extends Span {
  readonly name: Token;
  readonly comment?: string;
}

export const badDeclaration = (span: Span, message: string): LineFault =>
  new LineFault(span, message, 'bad-declaration');

export function isValueType(token: Token | undefined): boolean {
  return VALUE_TYPES.includes(token?.key as ValueType);
}

export function parseHead(cursor: Cursor, comment: string | undefined): Head {
  const name = cursor.expectWord(() => t('a name'));
  return { ...spanning(name, cursor.tokens[cursor.tokens.length - 1]), name, comment };
}

/** One entry of a section other than DATAGROUP. Throws LineFault. */
export function parseDeclaration(
  section: Exclude<SectionKind, 'DATAGROUP' | 'UNSUPPORTED'>,
  cursor: Cursor,
  comment: string | undefined,
): Declaration {
  if (section === 'BUS') return parseSlot(cursor);
  const head = parseHead(cursor, comment);
  if (section === 'INTDEVICE') {
    if (cursor.peek()?.kind !== 'word')
      throw badDeclaration(
        head,
        t('The device {0} needs a type, such as EANPOS, and then its fields.', head.name.text),
      );
    return { kind: 'device', ...head, type: cursor.take(), fields: takeFields(cursor) };
  }
  if (section !== 'CONST' && section !== 'TIMER') return parseVariable(section, cursor, head);
  if (section === 'CONST' && cursor.atEnd)
    throw badDeclaration(head, t('The constant {0} needs a value.', head.name.text));
  const value = section === 'CONST' ? parseExpression(cursor) : undefined;
  const sharing = acceptSharing(cursor);
  cursor.expectEnd();
  return value ? { kind: 'constant', ...head, value } : { kind: 'timer', ...head, sharing };
}

export function parseVariable(
  section: VariableSection,
  cursor: Cursor,
  head: Head,
  groupSizes: readonly Expression[] = [],
): Declaration {
  const name = head.name.text;
  if (cursor.peek()?.kind !== 'word') throw badDeclaration(head, t('{0} needs a type: F, B, W, L, S or D.', name));
  const type = cursor.take();
  if (!isValueType(type)) return { kind: 'opaque', ...head, type };
  let sharing = acceptSharing(cursor);
  let sizes = groupSizes;
  let address: FieldSyntax | undefined;
  if (section === 'ARRSYS' || section === 'ARRGBL') {
    if (cursor.atEnd) throw badDeclaration(head, t('The array {0} needs its number of elements after the type.', name));
    sizes = [parseExpression(cursor)];
  } else if (section === 'INPUT' || section === 'OUTPUT') {
    address = cursor.atEnd ? undefined : takeField(cursor);
    if (!address?.address && !address?.unused) {
      throw badDeclaration(
        address ?? head,
        t('{0} needs an address, such as {1}.', name, section === 'INPUT' ? '2.INP01' : '2.OUT01'),
      );
    }
  }
  sharing ??= acceptSharing(cursor);
  cursor.expectEnd();
  return { kind: 'variable', ...head, section, type: type.key as ValueType, sizes, sharing, address };
}

function acceptSharing(cursor: Cursor): Sharing | undefined {
  return (cursor.accept('IN') ?? cursor.accept('OUT') ?? cursor.accept('INOUT'))?.key as Sharing | undefined;
}

function parseSlot(cursor: Cursor): Declaration {
  const fields = takeFields(cursor);
  const span = spanningAll(fields);
  const slot = /^(\d+)[.:]*$/.exec(fields[0].text);
  if (!slot || fields.length > 3)
    throw badDeclaration(
      span,
      t('A BUS line is a slot number, a card and its version, such as "1 1CPUD 01". An empty slot is "3 .".'),
    );
  const card = fields.at(1);
  return { kind: 'slot', ...span, slot: Number(slot[1]), card: card && !/^[.:]+$/.test(card.text) ? card : undefined };
}

function takeFields(cursor: Cursor): FieldSyntax[] {
  const fields: FieldSyntax[] = [];
  while (!cursor.atEnd) fields.push(takeField(cursor));
  return fields;
}

/** A field is whatever stands between blanks, so `X.X` is one. */
function takeField(cursor: Cursor): FieldSyntax {
  const first = cursor.take();
  let { text } = first;
  while (cursor.peek()?.start === cursor.previous.end) text += cursor.take().text;
  const key = text.toUpperCase();
  const field = { ...first, text, key, end: cursor.previous.end, unused: key === 'X' || key === 'X.X' };
  const address = /^(\d+)\.([A-Z]\w*?)(\d*)$/.exec(key);
  if (address) return { ...field, address: { slot: Number(address[1]), kind: address[2], number: Number(address[3]) } };
  if (first.kind === 'number' && text === first.text) return { ...field, value: literalOf(first).value };
  return /^[+-]\d{1,15}$/.test(text) ? { ...field, value: Number(text) } : field;
}
