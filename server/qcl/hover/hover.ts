import type { Hover, HoverParams } from 'vscode-languageserver';
import { t } from '../../../language/i18n';
import { fileName } from '../../../language/project/paths';
import type { Occurrence, PlaceSymbol } from '../../../language/qcl/semantics/model';
import { fieldsOf } from '../../../language/qcl/format/spacing';
import { lexLineOf } from '../../../language/qcl/syntax/lexer';
import { type Span, touches } from '../../../language/text/span';
import { codeBlock, escapeMarkdown, markupFor } from '../../markdown';
import { rangeOf } from '../../ranges';
import type { QclSource } from '../../workspace/source';
import { isFreeText, sectionAt } from '../line';
import { nameOf, occurrenceAt } from '../occurrences';
import { describeDeclarationPart } from './declarations';
import { describeCommand, describeMember, describePlantSetting } from '../wording/devices';
import { knownValue, markedConditions } from './knowledge';
import { describeSymbol, signatureOf, withoutDirectives } from '../wording/symbols';
import { describeWord } from './words';

const MOST_COMMENT_LINES = 10;

export function hover(source: QclSource, { position }: HoverParams): Hover | null {
  const answer = (span: Span, paragraphs: readonly string[] | undefined): Hover | null =>
    paragraphs ? { contents: markupFor(true, paragraphs.filter(Boolean).join('\n\n')), range: rangeOf(span) } : null;
  const occurrence = occurrenceAt(source, position);
  if (occurrence) return answer(occurrence.span, describeOccurrence(source, occurrence));

  const { line, character } = position;
  const { tokens } = lexLineOf(source.lines, line);
  if (source.kind === 'unit') {
    const declaration = sectionAt(source.bound.syntax, line)?.declarations.find((entry) => entry.line === line);
    const fields = fieldsOf(tokens);
    const at = fields.findIndex((field) => touches(field, line, character));
    const part = declaration && at >= 0 && describeDeclarationPart(source, declaration, fields, at);
    if (part) return answer(fields[at], part);
  }
  const touched = tokens.filter((token) => touches(token, line, character));
  const at = tokens.indexOf(touched.find(({ kind }) => kind === 'word') ?? touched[touched.length - 1]);
  return at < 0 || (at > 0 && isFreeText(source, tokens)) ? null : answer(tokens[at], describeWord(source, tokens, at));
}

function describeOccurrence(source: QclSource, occurrence: Occurrence): string[] {
  const { referent } = occurrence;
  const value = knownValue(source, occurrence);
  const heading = codeBlock(nameOf(referent));
  switch (referent.kind) {
    case 'member':
      return [heading, ...value, ...describeMember(referent.member, markedConditions(source, occurrence))];
    case 'command': {
      const { type } = referent.device;
      return [heading, ...(type ? describeCommand(type, referent.command, markedConditions(source, occurrence)) : [])];
    }
    case 'plant':
      return [heading, ...describePlantSetting(referent.setting)];
    case 'unit':
      return [heading, t('The task in {0}.', escapeMarkdown(fileName(referent.file)))];
    case 'label':
    case 'sub':
      return [codeBlock(signatureOf(referent)), escapeMarkdown(commentOfPlace(source, referent))];
    default:
      return [
        codeBlock(signatureOf(referent)),
        escapeMarkdown(withoutDirectives(referent.comment)),
        ...value,
        ...describeSymbol(referent),
      ];
  }
}

/** The comment on its line, or else the comment lines just above it without their rulers. */
function commentOfPlace(source: QclSource, { span }: PlaceSymbol): string {
  const parts: string[] = [];
  for (let line = span.line; line >= Math.max(0, span.line - MOST_COMMENT_LINES); line--) {
    const { tokens, commentStart } = lexLineOf(source.lines, line);
    if (line < span.line && (commentStart < 0 || tokens.length > 0)) break;
    const text = commentStart < 0 ? '' : withoutDirectives(source.lines[line].slice(commentStart + 1));
    if (line === span.line && text) return text;
    if (/[\p{L}\d]/u.test(text)) parts.unshift(text);
  }
  return parts.join(' ');
}
