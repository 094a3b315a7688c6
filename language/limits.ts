import { t } from './i18n';

/** Past these, input is refused with a message that names the limit. docs/performance.md lists them. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  /** A line costs far more memory than its bytes do. */
  fileLines: 250_000,
  lineLength: 10_000,
  /** Of blocks, and of parentheses and operators in one expression. */
  nesting: 200,
  /** Elements of all arrays and data groups in a project; the simulator gives each 8 bytes. */
  arrayElements: 8_000_000,
  /** Values in one recorded trace: rows times columns. */
  traceValues: 50_000_000,
} as const;

/** A final line end starts no line. */
export function hasTooManyLines(text: string): boolean {
  return (
    text.length > LIMITS.fileLines &&
    text.split(/(?:\r\n|\n|\r(?!\n))(?!$)/, LIMITS.fileLines + 1).length > LIMITS.fileLines
  );
}

export function lineTooLong(): string {
  return t('This line is past the limit of {0} characters.', LIMITS.lineLength);
}
