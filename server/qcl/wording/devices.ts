// The catalogue's facts as paragraphs of Markdown. Users write descriptions too, so every text is escaped.
import { ADDRESS_KINDS } from '../../../language/catalogue/addresses';
import type { DeviceType } from '../../../language/catalogue/catalogue';
import type { Command, Field, Member, PlantSetting } from '../../../language/catalogue/description';
import { describeRange, describeTest, showMemberValue, unitName } from '../../../language/catalogue/display';
import { localized, t, type Text } from '../../../language/i18n';
import { bulletList, escapeMarkdown, inlineCode } from '../../markdown';
import { describeType } from './glossary';

function prose(text: Text): string {
  return escapeMarkdown(localized(text));
}

export function fact(label: string, value: string | undefined): string[] {
  return value ? [`**${label}:** ${value}`] : [];
}

/** `0 to 999 (hundredths of a second)`, as plain text. */
export function rangeAndUnit(member: Member): string | undefined {
  const [range, unit] = [describeRange(member), member.unit && unitName(member.unit)];
  return range && unit ? `${range} (${unit})` : (range ?? unit);
}

/** `marked` is its conditions with their verdicts at some line. */
export function describeMember(member: Member, marked?: readonly string[]): string[] {
  const range = describeRange(member);
  const values = member.values?.map(({ value, label }) => `${inlineCode(String(value))} ${prose(label)}`);
  const access =
    member.access === 'read' ? t('read-only') : member.ignoresWrites ? t('a write has no effect') : t('read and write');
  const facts = [
    ...fact(t('Values'), values?.join(' · ')),
    ...fact(t('Range'), values ? undefined : range && escapeMarkdown(range)),
    ...fact(t('Unit'), member.unit && unitName(member.unit)),
    ...fact(t('Type'), range ? member.type : `${member.type} (${describeType(member.type)})`),
    ...fact(t('Access'), member.retentive ? `${access}, ${t('kept at power-off')}` : access),
  ];
  return [
    prose(member.text),
    bulletList(facts),
    ...describeConditions(t('A write takes effect only when:'), member, marked),
  ];
}

export function describeCommand(type: DeviceType, command: Command, marked?: readonly string[]): string[] {
  const effects = Object.entries(command.effects ?? {}).map(([name, value]) => inlineCode(`${name} = ${value}`));
  const { all } = type.commands;
  const priority = t('{0} of {1}, where 1 is taken first', all.indexOf(command) + 1, all.length);
  const conditions = describeConditions(t('It is accepted only when:'), command, marked);
  return [
    prose(command.text),
    ...(conditions.length > 0 ? conditions : [t('It has no conditions.')]),
    ...fact(t('Sets'), effects.join(', ')),
    ...fact(t('Priority'), type.description.immediate ? undefined : priority),
  ];
}

function describeConditions(
  heading: string,
  { conditions = [], proviso }: Member | Command,
  marked?: readonly string[],
): string[] {
  const items = marked ?? conditions.map((condition) => inlineCode(describeTest(condition)));
  return [
    ...(items.length > 0 ? [heading, bulletList(items)] : []),
    ...fact(t('Condition'), proviso && prose(proviso)),
  ];
}

export function describePlantSetting(setting: PlantSetting): string[] {
  const facts = [
    ...fact(t('Range'), describeRange(setting.flag ? { values: [0, 1] } : setting)),
    ...fact(t('Default'), showMemberValue(setting, setting.default)),
  ];
  return [prose(setting.text), bulletList(facts)];
}

export function describeDeviceType(type: DeviceType): string[] {
  const { text, fields = [] } = type.description;
  return [
    prose(text),
    ...fact(t('Fields'), fields.map(({ name }) => inlineCode(name)).join(' ')),
    ...(type.described ? [] : [t('Its members and commands are not described, so any are accepted.')]),
  ];
}

export function describeField(field: Field): string[] {
  const address = ADDRESS_KINDS[field.kind];
  const takes = address
    ? t('an address such as {0}', inlineCode(`2.${address}01`))
    : (describeRange(field) ?? t('a number'));
  const unused = address ? 'X.X' : field.optional ? 'X' : undefined;
  return [
    prose(field.text),
    ...fact(t('Takes'), unused ? t('{0}, or {1} if it is not used', takes, inlineCode(unused)) : takes),
  ];
}
