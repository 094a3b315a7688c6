// The form of a user's own device description. The JSON Schema that editors use is generated from it.
import * as z from 'zod';
import { t } from '../i18n';
import { VALUE_TYPES } from '../qcl/values';
import { FIELD_KINDS, MEASURE_UNITS, type DeviceDescription } from './description';
import { findMistakes } from './description-checks';

const name = z.string().regex(/^[A-Za-z_][A-Za-z0-9_]*$/, {
  error: () => t('A name has only letters, digits and _, and does not start with a digit.'),
});
const names = z.array(name);
const memberName = name.describe('The name of one of the members.');
const numberOrMember = z.union([z.number(), memberName], {
  error: () => t('Write a number, or the name of a member.'),
});
const misreadings = names.optional().describe('Wrong spellings, for which this name is offered as the fix.');
const text = z
  .union([z.string(), z.strictObject({ en: z.string(), it: z.string().optional() })], {
    error: () => t('Write a text, or an object with the texts "en" and "it".'),
  })
  .describe('Plain text, or { "en": ..., "it": ... }.');
const optionalText = text.default('').describe('What hover says of it: plain text, or { "en": ..., "it": ... }.');
const memberValues = z.record(name, z.number());

const unit = z.enum(MEASURE_UNITS).optional().describe('The unit in which the value is shown.');

const field = z.strictObject({
  name: z.string().min(1).describe('What hints and signature help call the field.'),
  kind: z.enum(FIELD_KINDS).describe('counter, input, output and analogOutput are addresses; the others are numbers.'),
  min: z.number().optional().describe('The least number allowed.'),
  max: z.number().optional().describe('The greatest number allowed.'),
  values: z.array(z.number()).min(1).optional().describe('The only numbers allowed.'),
  optional: z.boolean().optional().describe('Whether X may stand for the number.'),
  observed: z.boolean().optional().describe('The device only watches this resource, so sharing it is no conflict.'),
  text: optionalText,
});

const test = z.strictObject({
  member: memberName,
  is: z.enum(['=', '!=', '<', '>', '<=', '>=']).default('=').describe('The comparison.'),
  value: numberOrMember.describe('A number, or the name of another member.'),
});

const conditions = z
  .array(
    test.extend({
      unless: test.optional().describe('The condition is waived while this holds.'),
      redundant: z
        .boolean()
        .optional()
        .describe('Failing it means that the command has nothing left to do, so nothing is reported.'),
    }),
  )
  .optional();

const proviso = text.optional().describe('A further condition, in words. It is shown but not checked.');

const member = z.strictObject({
  name: name.describe('The word after the colon, as in Axis:posit.'),
  aliases: names.optional().describe('Other spellings, accepted in silence.'),
  misreadings,
  kind: z
    .enum(['parameter', 'state'])
    .optional()
    .describe('By default a state if its name starts with st_, and otherwise a parameter.'),
  type: z.enum(VALUE_TYPES).optional().describe('The QCL type. By default F for a state and L for a parameter.'),
  access: z
    .enum(['read', 'read-write'])
    .optional()
    .describe('By default read for a state and read-write for a parameter.'),
  retentive: z.boolean().optional().describe('Whether it survives a power cycle.'),
  initial: z.number().optional().describe('Its value at power-up, or on a new machine if retentive. 0 by default.'),
  min: numberOrMember.optional().describe('The least valid value: a number, or the member that sets it.'),
  max: numberOrMember.optional().describe('The greatest valid value: a number, or the member that sets it.'),
  values: z
    .array(z.strictObject({ value: z.number(), label: text }))
    .min(1)
    .optional()
    .describe('An enumeration. Any other value is out of range.'),
  unit,
  conditions: conditions.describe('A write made while one of these fails takes effect only once all hold.'),
  proviso,
  ignoresWrites: z.boolean().optional().describe('A write is legal, but the member keeps its value.'),
  changesByItself: z
    .enum(['toZero', 'toOne', 'any', 'never'])
    .optional()
    .describe(
      'How the real device can change it with no write and no command. By default never if it is writable or a command sets it, and otherwise any.',
    ),
  text: optionalText,
});

const command = z.strictObject({
  name: name.describe('The word before the name of the device, as in START Axis.'),
  misreadings,
  conditions: conditions.describe('The command is dropped unless all of these hold.'),
  proviso,
  effects: memberValues.optional().describe('Members that certainly have these values once it is accepted.'),
  mayChange: z.array(memberName).optional().describe('Other members that it may change.'),
  motion: z.boolean().optional().describe('It starts a movement, so a program should make sure that it is accepted.'),
  cumulative: z.boolean().optional().describe('Each sending counts, so two in one sample lose one.'),
  text: optionalText,
});

const relation = {
  when: z.array(test).optional().describe('It applies only while all of these hold.'),
  text: text.describe('The rule in words, which becomes the message.'),
};

const constraint = z.discriminatedUnion('kind', [
  z
    .strictObject({ kind: z.literal('order'), low: memberName, high: memberName, ...relation })
    .describe('low must not be above high.'),
  z
    .strictObject({
      kind: z.literal('ratio'),
      numerator: memberName,
      denominator: memberName,
      factor: z.number().default(1),
      min: z.number(),
      max: z.number(),
      ...relation,
    })
    .describe('factor × numerator / denominator must lie between min and max.'),
]);

const plantSetting = z.strictObject({
  name,
  default: z.number(),
  flag: z.boolean().optional(),
  min: z.number().optional(),
  unit,
  text: optionalText,
});

const written = z
  .strictObject({
    $schema: z.string().optional(),
    formatVersion: z.literal(1).optional().describe('The version of this format.'),
    type: name.describe('The word after the name of the device in an INTDEVICE line.'),
    misreadings,
    text: optionalText,
    fields: z
      .array(field)
      .optional()
      .describe('The fields of the INTDEVICE line, in order. Without them it is not checked.'),
    members: z
      .array(member)
      .optional()
      .describe('Parameters and states. Without these and commands, any name is accepted.'),
    commands: z.array(command).optional().describe('Highest priority first.'),
    immediate: z.boolean().optional().describe('Commands act when they are sent, and not at the next sample.'),
    refusalEffects: memberValues.optional().describe('Members that take these values whenever a command is refused.'),
    constraints: z.array(constraint).optional().describe('Relations that parameters must keep among themselves.'),
    plant: z
      .array(plantSetting)
      .optional()
      .describe('Settings of the simulated machine. Only built-in devices act on them.'),
  })
  .describe('A QMOVE device, described for QMOVE Tools.');

type Written = z.output<typeof written>;

/** Fills in the defaults that depend on other entries. */
function complete(description: Written): DeviceDescription {
  const { commands, refusalEffects } = description;
  const commanded = new Set(
    [...(commands ?? []).map((entry) => entry.effects), refusalEffects].flatMap((effects) =>
      Object.keys(effects ?? {}),
    ),
  );
  const members = (description.members ?? (commands && []))?.map((entry) => {
    const kind = entry.kind ?? (/^st_/i.test(entry.name) ? 'state' : 'parameter');
    const access = entry.access ?? (kind === 'state' ? 'read' : 'read-write');
    // A read-only member that nothing sets must be one that the device works out.
    const changes = entry.changesByItself ?? (access === 'read' && !commanded.has(entry.name) ? 'any' : 'never');
    return {
      ...entry,
      kind,
      access,
      type: entry.type ?? (kind === 'state' ? 'F' : 'L'),
      changesByItself: changes === 'never' ? undefined : changes,
    };
  });
  return { ...description, members };
}

/** Its output differs from its input, so generate the JSON Schema with `z.toJSONSchema(schema, { io: 'input' })`. */
export const deviceDescriptionSchema = written.transform((input, context) => {
  const description = complete(input);
  for (const { path, message } of findMistakes(description)) context.addIssue({ code: 'custom', path, message });
  return description;
});
