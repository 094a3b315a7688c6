import { t } from '../../i18n';
import { spanningAll, spanOf } from '../../text/span';
import type { Declaration, Expression } from './ast';
import type { Cursor } from './cursor';
import { badDeclaration, isValueType, parseHead, parseVariable } from './declaration-parser';
import { parseExpression } from './expression-parser';

/** Reads a DATAGROUP section line by line: a name, DATAPROGRAM, a count, variables, then perhaps STEP, a count, variables. */
export class DataGroupParser {
  /** The number of recipes, then of steps, as far as they have been read. */
  private sizes: Expression[] = [];
  private awaitsCount = false;

  /** Throws LineFault. */
  parse(cursor: Cursor, comment: string | undefined): Declaration | undefined {
    const [first, second] = cursor.tokens.slice(cursor.position);
    if ((first.key === 'DATAPROGRAM' || first.key === 'STEP') && !isValueType(second)) return this.parseKeyword(cursor);
    if (this.awaitsCount) return this.parseCount(cursor);
    const head = parseHead(cursor, comment);
    if (cursor.atEnd) {
      this.sizes = [];
      return { kind: 'datagroup', ...head, sizes: this.sizes };
    }
    if (this.sizes.length === 0)
      throw badDeclaration(head, t('A data group needs DATAPROGRAM and its number of recipes before its variables.'));
    return parseVariable('DATAGROUP', cursor, head, [...this.sizes]);
  }

  private parseKeyword(cursor: Cursor): undefined {
    const keyword = cursor.take();
    const expected = keyword.key === 'STEP' ? 1 : 0;
    const inOrder = this.sizes.length === expected && !this.awaitsCount;
    if (!inOrder) this.sizes = expected === 1 ? [this.sizes[0] ?? { kind: 'opaque', ...spanOf(keyword) }] : [];
    this.awaitsCount = true;
    if (!inOrder)
      throw badDeclaration(
        keyword,
        t('A data group has its name, one DATAPROGRAM with its count, and then at most one STEP with its count.'),
      );
    return cursor.atEnd ? undefined : this.parseCount(cursor);
  }

  private parseCount(cursor: Cursor): undefined {
    const span = spanningAll(cursor.tokens);
    this.awaitsCount = false;
    // If the count does not parse, the variables below are still declared.
    this.sizes.push({ kind: 'opaque', ...span });
    if (isValueType(cursor.peek(1)))
      throw badDeclaration(
        span,
        t('The number of recipes or steps must stand on a line of its own before this variable.'),
      );
    const count = parseExpression(cursor);
    cursor.expectEnd();
    this.sizes[this.sizes.length - 1] = count;
    return undefined;
  }
}
