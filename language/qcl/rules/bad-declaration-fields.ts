// The count, kind and range of the fields in an INTDEVICE line.
import { ADDRESS_KINDS, describeAddressKind, isOfAnotherKind } from '../../catalogue/addresses';
import type { Field } from '../../catalogue/description';
import { describeRange } from '../../catalogue/display';
import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { spanning } from '../../text/span';
import type { DeviceSymbol, Scope } from '../semantics/model';
import type { FieldSyntax } from '../syntax/ast';

export function checkDeviceFields(scope: Scope, findings: Findings): void {
  for (const device of scope.symbols.values()) {
    const expected = device.kind === 'device' ? device.type?.description.fields : undefined;
    if (device.kind !== 'device' || !expected) continue;
    // With one missing, every later field would be judged as its neighbour.
    if (expected.length !== device.fields.length) reportCount(device, expected, findings);
    else expected.forEach((field, place) => checkField(device, field, device.fields[place], findings));
  }
}

function reportCount({ declaration, fields }: DeviceSymbol, expected: readonly Field[], findings: Findings): void {
  const last = fields.at(-1) ?? declaration.type;
  const span = spanning(fields.at(expected.length) ?? declaration.type, last);
  const form = [declaration.name.text, declaration.type.text, ...expected.map(({ name }) => name)].join(' ');
  const message =
    fields.length < expected.length
      ? t(
          'This line has {0} of the {1} fields in "{2}". Write X.X for an unused address, and X for an unused number.',
          fields.length,
          expected.length,
          form,
        )
      : t('This line has too many fields. Its form is "{0}".', form);
  findings.report('bad-declaration', span, message);
}

function checkField(device: DeviceSymbol, field: Field, given: FieldSyntax, findings: Findings): void {
  const kind = ADDRESS_KINDS[field.kind];
  // A constant whose own value is faulty has been reported already.
  if ('value' in given && given.value === undefined) return;
  const wrong = kind ? !given.unused && (!given.address || isOfAnotherKind(given.address, kind)) : !fits(field, given);
  if (!wrong) return;
  const wanted = kind ? describeAddressKind(kind) : describeNumber(field);
  const shown = given.value === undefined || /^[\d+-]/.test(given.text) ? given.text : `${given.text} = ${given.value}`;
  findings.report(
    'bad-declaration',
    given,
    t('{0} of {1} must be {2}, and this is {3}.', field.name, device.name, wanted, shown),
  );
}

function fits({ min = -Infinity, max = Infinity, values, optional }: Field, { value, unused }: FieldSyntax): boolean {
  if (unused) return optional === true;
  if (value === undefined || !Number.isInteger(value)) return false;
  return values ? values.includes(value) : value >= min && value <= max;
}

function describeNumber(field: Field): string {
  const range = describeRange(field) ?? t('a number');
  const numbers = field.kind === 'sampleTime' ? `${range} (ms)` : range;
  return field.optional ? t('{0}, or X for none', numbers) : numbers;
}
