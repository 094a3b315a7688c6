import type { SignatureHelp, SignatureHelpParams } from 'vscode-languageserver';
import { localized } from '../../language/i18n';
import { fieldsOf } from '../../language/qcl/format/spacing';
import { BUILT_IN_FUNCTIONS } from '../../language/qcl/functions';
import { lexLineOf } from '../../language/qcl/syntax/lexer';
import type { Token } from '../../language/qcl/syntax/tokens';
import type { Abilities } from '../abilities';
import { markupFor } from '../markdown';
import type { QclSource, UnitSource } from '../workspace/source';
import { describeField } from './wording/devices';
import { isFreeText, sectionAt } from './line';

interface Signature {
  readonly opening: string;
  readonly parameters: readonly { readonly name: string; readonly documentation?: string }[];
  readonly separator: string;
  readonly closing: string;
  readonly documentation: string;
  readonly active: number;
}

export function signatureHelp(
  source: QclSource,
  { position }: SignatureHelpParams,
  abilities: Abilities,
): SignatureHelp | null {
  const { line, character } = position;
  const { tokens, commentStart } = lexLineOf(source.lines, line);
  if ((commentStart >= 0 && character > commentStart) || isFreeText(source, tokens)) return null;
  const signature =
    source.kind === 'unit' && sectionAt(source.bound.syntax, line)?.kind === 'INTDEVICE'
      ? ofDevice(source, fieldsOf(tokens), character)
      : ofFunction(tokens.filter(({ end }) => end <= character));
  if (!signature) return null;

  const { opening, separator, closing, documentation, active } = signature;
  let start = opening.length;
  const parameters = signature.parameters.map(({ name, documentation }) => {
    const offsets: [number, number] = [start, start + name.length];
    start += name.length + separator.length;
    return { label: abilities.labelOffsets ? offsets : name, documentation };
  });
  const label = opening + signature.parameters.map(({ name }) => name).join(separator) + closing;
  return { signatures: [{ label, documentation, parameters }], activeSignature: 0, activeParameter: active };
}

function ofDevice({ project }: UnitSource, written: readonly Token[], column: number): Signature | undefined {
  const active = written.filter(({ end }) => end < column).length - 2;
  const type = active >= 0 ? project.catalogue.get(written[1].text) : undefined;
  const fields = type?.description.fields;
  if (!type || !fields || active >= fields.length) return undefined;
  const parameters = fields.map((field) => ({
    name: field.name,
    documentation: markupFor(false, describeField(field).join(' ')).value,
  }));
  const documentation = localized(type.description.text);
  return { opening: `${type.name} `, parameters, separator: ' ', closing: '', documentation, active };
}

/** The innermost built-in function whose parenthesis is open. */
function ofFunction(before: readonly Token[]): Signature | undefined {
  const open: { name?: string; commas: number }[] = [];
  before.forEach(({ key }, at) => {
    if (key === '(' || key === '[') open.push({ name: key === '(' ? before[at - 1]?.key : undefined, commas: 0 });
    else if (key === ')' || key === ']') open.pop();
    else if (key === ',' && open.length > 0) open[open.length - 1].commas++;
  });
  const call = open.findLast(({ name = '' }) => BUILT_IN_FUNCTIONS.has(name));
  const called = BUILT_IN_FUNCTIONS.get(call?.name ?? '');
  if (!call || !called) return undefined;
  return {
    opening: `${called.name}(`,
    parameters: called.parameters.map((name) => ({ name })),
    separator: ', ',
    closing: ')',
    documentation: called.describe(),
    active: call.commas,
  };
}
