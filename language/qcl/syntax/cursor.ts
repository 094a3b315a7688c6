import { t } from '../../i18n';
import { LineFault } from './line-fault';
import type { Token } from './tokens';

/** Walks the tokens of one line, of which there is at least one. */
export class Cursor {
  position = 0;

  constructor(readonly tokens: readonly Token[]) {}

  get atEnd(): boolean {
    return this.position >= this.tokens.length;
  }

  /** The token taken last. */
  get previous(): Token {
    return this.tokens[Math.max(0, this.position - 1)];
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  take(): Token {
    return this.tokens[this.position++];
  }

  accept(key: string): Token | undefined {
    return this.peek()?.key === key ? this.take() : undefined;
  }

  expect(key: string): Token {
    return this.accept(key) ?? this.fail(`"${key}"`);
  }

  expectWord(what: () => string): Token {
    return this.peek()?.kind === 'word' ? this.take() : this.fail(what());
  }

  expectEnd(): void {
    const extra = this.peek();
    if (!extra) return;
    this.rejectKnownSlip(extra);
    const rest = { line: extra.line, start: extra.start, end: this.tokens[this.tokens.length - 1].end };
    throw new LineFault(rest, t('Unexpected "{0}": the line should end here. A comment starts with ";".', extra.text));
  }

  /** `expected` is already translated. */
  fail(expected: string): never {
    const found = this.peek();
    if (!found) throw new LineFault(this.previous, t('Expected {0} after "{1}".', expected, this.previous.text));
    this.rejectKnownSlip(found);
    throw new LineFault(found, t('Expected {0}, but found "{1}".', expected, found.text));
  }

  /** Habits from other languages get a message of their own. */
  private rejectKnownSlip(token: Token): void {
    if (token.kind === 'invalid')
      throw new LineFault(token, t('The character {0} has no meaning in QCL.', nameOfCharacter(token.text)));
    if (token.key === 'THEN')
      throw new LineFault(token, t('QCL has no THEN: the condition ends the line.'), 'syntax', '');
    if (token.key === '=' && this.position > 1 && this.previous.key !== '=') {
      const spaced = `${this.previous.end === token.start ? ' ' : ''}EQ${this.peek(1)?.start === token.end ? ' ' : ''}`;
      throw new LineFault(token, t('"=" assigns. To compare two values, write EQ.'), 'syntax', spaced);
    }
  }
}

function nameOfCharacter(character: string): string {
  const number = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  return /[!-~]/.test(character) ? `"${character}"` : number;
}
