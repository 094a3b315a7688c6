// The edits that quick fixes make to code, laid out like the lines around them.
import type { Test } from '../../../catalogue/description';
import type { Span, TextEdit } from '../../../text/span';
import { COMPARISONS, tableOf } from '../../flow/device-table';
import type { DeviceSymbol } from '../../semantics/model';
import type { UnitSyntax } from '../../syntax/ast';

export function indentOf({ lines }: UnitSyntax, line: number): string {
  return /^[ \t]*/.exec(lines[line])?.[0] ?? '';
}

/** One level of indentation, as the unit's first indented block has it. */
export function indentStep(syntax: UnitSyntax): string {
  for (const { open, close } of syntax.blocks.slice(0, 20)) {
    if (open + 1 >= close) continue;
    const [outer, inner] = [open, open + 1].map((index) => indentOf(syntax, syntax.statements[index].line));
    if (inner.length > outer.length && inner.startsWith(outer)) return inner.slice(outer.length);
  }
  return syntax.statements.slice(0, 20).some(({ line }) => syntax.lines[line].startsWith('\t')) ? '\t' : '  ';
}

function insertAt({ file }: UnitSyntax, line: number, column: number, text: string): TextEdit {
  return { file, span: { line, start: column, end: column }, text };
}

export function linesBefore(
  syntax: UnitSyntax,
  line: number,
  lines: readonly string[],
  indent = indentOf(syntax, line),
): TextEdit {
  return insertAt(syntax, line, 0, lines.map((text) => `${indent}${text}\n`).join(''));
}

/** The text goes before a closing Ctrl-Z, which must stay last. */
export function linesAfter(syntax: UnitSyntax, line: number, lines: readonly string[]): TextEdit {
  const stop = syntax.lines[line].indexOf('\x1a');
  return insertAt(syntax, line, stop < 0 ? syntax.lines[line].length : stop, lines.map((text) => `\n${text}`).join(''));
}

export function wrapInIf(syntax: UnitSyntax, { line }: Span, condition: string): TextEdit[] {
  const indent = indentOf(syntax, line);
  return [
    insertAt(syntax, line, 0, `${indent}IF ${condition}\n${indentStep(syntax)}`),
    linesAfter(syntax, line, [`${indent}ENDIF`]),
  ];
}

/** A test of the catalogue as QCL: `NOT Axis:st_emrg`, `(Axis:posit LT Axis:maxpos)`. */
export function codeOfTest(device: DeviceSymbol, { member, is, value }: Test): string {
  const table = tableOf(device);
  const name = `${device.name}:${member}`;
  if (table.members[table.slot(member)].type === 'F' && is === '=' && typeof value === 'number')
    return value ? name : `NOT ${name}`;
  return `(${name} ${COMPARISONS[is]} ${typeof value === 'string' ? `${device.name}:${value}` : value})`;
}
