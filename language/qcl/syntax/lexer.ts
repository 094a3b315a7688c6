import { LIMITS } from '../../limits';
import { isBlank } from '../../text/lines';
import type { LexedLine, Token, TokenKind } from './tokens';

const NUMBER = /0x[0-9a-f]+|&h[0-9a-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
const CODE = /\d\w*(?:\.\w+)*/y;
const LETTER = /\p{L}/u;
const PAIRS = new Set(['==', '!=', '<>', '<=', '>=']);
const SYMBOLS = '+-*/%()[],:.=<>!';

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

function isWordPart(code: number): boolean {
  const lower = code | 32;
  if (code < 128) return (lower >= 97 && lower <= 122) || code === 95 || isDigit(code);
  return LETTER.test(String.fromCharCode(code));
}

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

type Spelling = Pick<Token, 'text' | 'key'>;

const spellings = new Map<string, Spelling>();
const MOST_SPELLINGS = 50_000;
/** A longer slice points into its file's text, which the table would then keep alive. */
const LONGEST_SHARED = 12;

/** A project says the same few words over and over, so its tokens share their strings. */
function spellingOf(text: string): Spelling {
  let spelling = spellings.get(text);
  if (spelling) return spelling;
  spelling = { text, key: text.toUpperCase() };
  if (spellings.size === MOST_SPELLINGS) spellings.clear();
  if (text.length <= LONGEST_SHARED) spellings.set(text, spelling);
  return spelling;
}

/** Never fails: what is not QCL becomes an `invalid` token. */
export function lexLine(text: string, line: number): LexedLine {
  const tokens: Token[] = [];
  let start = 0;
  while (start < text.length) {
    const code = text.charCodeAt(start);
    if (code === 59) return { tokens, commentStart: start };
    // DOS tools pad a file with zero bytes after its Ctrl-Z.
    if (isBlank(code) || code === 0) {
      start++;
      continue;
    }
    const [kind, end] = scan(text, start, tokens.at(-1));
    const spelling = spellingOf(text.slice(start, end));
    tokens.push({ kind, text: spelling.text, key: spelling.key, line, start, end });
    start = end;
  }
  return { tokens, commentStart: -1 };
}

/** As much of one of a file's lines as is read. Past the last line there is nothing. */
export function lexLineOf(lines: readonly string[], line: number): LexedLine {
  return lexLine((lines[line] ?? '').slice(0, LIMITS.lineLength), line);
}

function scan(text: string, start: number, previous: Token | undefined): [TokenKind, number] {
  const code = text.charCodeAt(start);
  const character = text[start];
  if (isWordPart(code) && !isDigit(code)) {
    let end = start + 1;
    while (end < text.length && isWordPart(text.charCodeAt(end))) end++;
    return ['word', end];
  }
  const joinsName = character === '.' && previous?.kind === 'word' && previous.end === start;
  if ((isDigit(code) || character === '&' || character === '.') && !joinsName) {
    const numberEnd = endOfMatch(NUMBER, text, start);
    const codeEnd = endOfMatch(CODE, text, start);
    if (codeEnd > numberEnd) return ['code', codeEnd];
    if (numberEnd > start) return ['number', numberEnd];
  }
  if (character === '"' || character === "'") {
    const close = text.indexOf(character, start + 1);
    if (close > 0) return ['string', close + 1];
  }
  if (SYMBOLS.includes(character)) return ['symbol', PAIRS.has(text.slice(start, start + 2)) ? start + 2 : start + 1];
  return ['invalid', start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1)];
}
