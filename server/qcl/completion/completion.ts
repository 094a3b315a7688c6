import { type CompletionList, type CompletionParams, CompletionTriggerKind } from 'vscode-languageserver';
import { RULE_CODES } from '../../../language/diagnostics/codes';
import { fieldsOf } from '../../../language/qcl/format/spacing';
import { lexLineOf } from '../../../language/qcl/syntax/lexer';
import type { Token } from '../../../language/qcl/syntax/tokens';
import { type Span, touches } from '../../../language/text/span';
import { holdsInOrder } from '../../matching';
import type { QclSource, UnitSource } from '../../workspace/source';
import { SECTIONS, TEST_FRAME } from '../wording/glossary';
import { isFreeText, sectionAt } from '../line';
import { CodeCompletion } from './code';
import { completeDeclaration } from './declarations';
import type { CompletionItems } from './items';
import { keywordOffers, NOTHING, type Offer, type Offers, valueOffer } from './offers';

export const TRIGGER_CHARACTERS = [':', '.', ' '];

/** A longer list is cut to what matches the letters typed, and the client asks again at the next key. */
const MOST_ITEMS = 200;

interface Place extends Offers {
  /** What an offer replaces: the part of a word that is before the cursor. */
  readonly span: Span;
}

export function completion(
  source: QclSource,
  { position, context }: CompletionParams,
  items: CompletionItems,
): CompletionList {
  const { line } = position;
  const text = source.lines[line] ?? '';
  const {
    offers,
    narrow,
    provisional = false,
    span,
  } = placeAt(source, line, Math.min(position.character, text.length));
  const trigger =
    context?.triggerKind === CompletionTriggerKind.TriggerCharacter ? context.triggerCharacter : undefined;
  // Block programs add two triggers: `_` is here part of a name, and `=` wants its space first.
  if (trigger === '=' || (trigger !== undefined && trigger !== '_' && !narrow))
    return { isIncomplete: false, items: [] };

  const byName = new Map<string, Offer>();
  for (const offer of offers) if (!byName.has(offer.label.toUpperCase())) byName.set(offer.label.toUpperCase(), offer);
  const isCut = byName.size > MOST_ITEMS;
  const kept = isCut ? bestMatches(byName, text.slice(span.start, span.end).toUpperCase()) : [...byName.values()];
  return items.list(kept, span, isCut || provisional);
}

/** Those that start with the letters, and then those that have them in order. */
function bestMatches(byName: ReadonlyMap<string, Offer>, typed: string): Offer[] {
  const starting: Offer[] = [];
  const holding: Offer[] = [];
  for (const [name, offer] of byName) {
    if (name.startsWith(typed)) starting.push(offer);
    else if (holdsInOrder(name, typed)) holding.push(offer);
  }
  return [...starting, ...holding].slice(0, MOST_ITEMS);
}

function placeAt(source: QclSource, line: number, column: number): Place {
  const { tokens, commentStart } = lexLineOf(source.lines, line);
  const split = (parts: readonly Token[], isWord: (part: Token) => boolean): [Token[], Span] => {
    const start =
      parts.find((part) => isWord(part) && part.start < column && touches(part, line, column))?.start ?? column;
    return [parts.filter(({ end }) => end <= start), { line, start, end: column }];
  };
  if (commentStart >= 0 && column > commentStart)
    return inComment(source.lines[line].slice(commentStart, column), line, column);

  const [before, span] = split(tokens, ({ kind }) => kind !== 'symbol');
  const typed = source.lines[line]?.slice(span.start, span.end) ?? '';
  const code = (): Offers => new CodeCompletion(source, before, typed).complete();
  if (source.kind === 'test') {
    if (before.length > 0 && isFreeText(source, tokens)) return { ...NOTHING, span };
    const isInTest = source.bound.syntax.tests.some(
      (test) => test.span.line < line && (line <= test.endLine || !isClosed(source, test.endLine)),
    );
    return { ...(isInTest ? code() : { offers: before.length === 0 ? keywordOffers(TEST_FRAME) : [] }), span };
  }

  const { syntax } = source.bound;
  const section = sectionAt(syntax, line)?.kind;
  const mayBeCode = syntax.role === 'task' && !(section && isBeforeBegin(source, line));
  if (mayBeCode && (!section || before.length === 0)) {
    const mayDeclare = before.length === 0 && !syntax.statements.some((statement) => statement.line < line);
    const found = code();
    return { ...found, offers: [...found.offers, ...(mayDeclare ? keywordOffers(SECTIONS) : [])], span };
  }
  if (before.length > 0 && SECTIONS.has(before[0].key)) return { ...NOTHING, span };
  // In an expression a word ends at an operator; anywhere else `2.INP01` and `X.X` are one field.
  const hasExpression = section === 'CONST' || section === 'ARRSYS' || section === 'ARRGBL';
  const [fields, fieldSpan] = hasExpression ? [before, span] : split(fieldsOf(tokens), () => true);
  return { ...completeDeclaration(source, section, fields), span: fieldSpan };
}

function isClosed(source: QclSource, endLine: number): boolean {
  return lexLineOf(source.lines, endLine).tokens[0]?.key === 'ENDTEST';
}

function isBeforeBegin({ bound }: UnitSource, line: number): boolean {
  return bound.syntax.statements.some((statement) => statement.kind === 'begin' && statement.line > line);
}

function inComment(comment: string, line: number, column: number): Place {
  const [, typed] = /qmove-ignore\s+(?:[a-z-]+\s*,\s*)*([a-z-]*)$/i.exec(comment) ?? [];
  if (typed === undefined) return { ...NOTHING, span: { line, start: column, end: column } };
  return {
    offers: RULE_CODES.map((code) => valueOffer(code)),
    narrow: true,
    span: { line, start: column - typed.length, end: column },
  };
}
