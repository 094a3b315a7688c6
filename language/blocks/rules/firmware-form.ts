// With `board.firmware` set: the forms that the chosen generation mishandles.
import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { isBlank } from '../../text/lines';
import { textAt, type Span } from '../../text/span';
import * as board from '../board';
import { blockOf, fieldsOf, type Field, type Role } from '../fields';
import { threeDigits, type BlockProgram } from '../program';
import type { Block, Jump, Statement } from '../syntax/ast';

interface Mishandled {
  readonly span: Span;
  readonly message: string;
  /** What to write in its place. */
  readonly text?: string;
  /** It only may go wrong. */
  readonly doubtful?: boolean;
}

const DECIMAL_ONLY: readonly Role[] = [
  'dwell',
  'end-position',
  'jump',
  'input',
  'output',
  'dac-rate',
  'move-ramp',
  'feed',
  'pressure',
  'pressure-time',
];

export function checkFirmwareForms(program: BlockProgram, findings: Findings): void {
  const firmware = program.settings.board?.firmware;
  if (!firmware) return;
  for (const statement of program.statements) {
    const block = blockOf(statement);
    if (!block) continue;
    const forms = [
      ...(firmware === 'classic' ? onClassic(program, block) : onCurrent(program, block, statement)),
      ...fieldsOf(statement).flatMap((field) => inField(program, field, firmware === 'classic') ?? []),
    ];
    for (const { span, message, text, doubtful } of forms) {
      findings.report('firmware-form', span, message, {
        severity: doubtful ? 'information' : undefined,
        ...findings.replacing(span, text),
      });
    }
  }
}

function* onClassic(program: BlockProgram, { body, bodySpan, output }: Block): Generator<Mishandled> {
  if (body.kind === 'position') {
    yield { span: bodySpan, message: t('Classic firmware has no LA block: it does nothing.') };
  }
  if (body.kind === 'jump' && body.form === 'j3') {
    const text = `-J0.${body.target ? signedTarget(program, body) : '$'}`;
    yield { span: bodySpan, message: t('Classic firmware has no J3: it does nothing. Write {0}.', text), text };
  }
  const letter = output?.when === 'during' ? firstLetter(output.span) : undefined;
  if (letter && textAt(program.lines, letter) !== 'D') {
    yield { span: letter, message: t('Classic firmware knows "during" only as D.'), text: 'D' };
  }
}

function* onCurrent(program: BlockProgram, block: Block, statement: Statement): Generator<Mishandled> {
  const { body, bodySpan, output } = block;
  const number = statement.kind === 'stored' ? statement.number : undefined;
  if (number !== undefined && board.isBlockNumber(number)) {
    const span = { ...statement.span, end: block.span.start };
    const text = `.${threeDigits(number)} `;
    const message = t('Current firmware refuses a block number that is not a dot, three digits and one space.');
    if (textAt(program.lines, span) !== text) yield { span, message, text };
  }
  if (body.kind === 'jump' && body.form === 'minus') {
    const message = t('Current firmware refuses a jump that starts with a minus. Its relative jump is J3.');
    yield { span: bodySpan, message, text: withoutMinus(program, body, number) };
  } else if (body.kind === 'jump' && !body.target) {
    const text = body.form === 'j3' ? '+0' : number?.toString();
    yield { span: body.targetSpan, message: t('Current firmware reads $ as 0. Write the number.'), text };
  }
  const letter = output?.when === 'during' ? firstLetter(output.span) : undefined;
  if (letter && !['d', 'R'].includes(textAt(program.lines, letter))) {
    yield { span: letter, message: t('Current firmware knows "during" only as d or R.'), text: 'R' };
  }
  yield* spacedSuffixes(program, block.span);
}

function* spacedSuffixes({ lines }: BlockProgram, { line, start, end }: Span): Generator<Mishandled> {
  const source = lines[line];
  for (let at = source.indexOf('_', start); at >= 0 && at < end; at = source.indexOf('_', at + 1)) {
    let from = at;
    while (isBlank(source.charCodeAt(from - 1))) from--;
    if (from === at) continue;
    const message = t('Current firmware silently drops a condition or output that has a space before its _.');
    yield { span: { line, start: from, end: at + 1 }, message, text: '_' };
  }
}

function inField(program: BlockProgram, { role, operand }: Field, classic: boolean): Mishandled | undefined {
  const { span } = operand;
  const written = textAt(program.lines, span);
  if (operand.kind === 'literal') {
    if (!operand.hex || operand.greedyFrom !== undefined || !DECIMAL_ONLY.includes(role)) return undefined;
    const message = classic
      ? t('Classic firmware does not always read hex in this field. Write {0}.', operand.value)
      : t('Current firmware reads hex in this field as 0. Write {0}.', operand.value);
    return { span, message, text: String(operand.value), doubtful: classic };
  }
  const isAxis = operand.kind === 'position' || operand.kind === 'speed';
  const fitted = isAxis ? board.AXES : operand.kind === 'analog' ? board.FITTED_ANALOG_INPUTS : Infinity;
  if (operand.index > fitted && board.registerExists(operand, true)) {
    return { span, message: t('No firmware has {0}: boards have axes 1 and 2, and analog inputs N1 to N8.', written) };
  }
  const letter = classic ? 'A' : 'P';
  if (operand.kind !== 'position' || role !== 'operand' || written.toUpperCase().startsWith(letter)) return undefined;
  const text = `${letter}${operand.index}`;
  const message = classic
    ? t('Classic firmware reads a position in an update only as {0}.', text)
    : t('Current firmware reads a position in an update only as {0}.', text);
  return { span, message, text };
}

/** There is no relative call on current firmware, so one becomes absolute where its target can be told. */
function withoutMinus(program: BlockProgram, jump: Jump, from: number | undefined): string | undefined {
  if (!jump.call && jump.target) return `J3.${signedTarget(program, jump)}`;
  if (from === undefined || (jump.target && jump.target.kind !== 'literal')) return undefined;
  return `J${jump.call ? 1 : 0}.${board.landing(jump, from, jump.target?.value ?? 0)}`;
}

function signedTarget(program: BlockProgram, { sign, targetSpan }: Jump): string {
  return (sign ? '' : '+') + textAt(program.lines, targetSpan);
}

function firstLetter(span: Span): Span {
  return { ...span, end: span.start + 1 };
}
