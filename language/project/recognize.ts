// Go, MySQL, OpenSSL, Modula-2, Fortran and others use .mod and .cnf too. Their files must be left alone.
import { ignoring } from '../catching';
import { Findings } from '../diagnostics/diagnostic';
import { SECTION_KEYWORDS, STATEMENT_KEYWORDS } from '../qcl/syntax/keywords';
import { lexLine } from '../qcl/syntax/lexer';
import { parseStatementLine } from '../qcl/syntax/statement-parser';
import type { LexedLine } from '../qcl/syntax/tokens';
import { isBinary } from '../text/lines';
import { roleOf } from './file-kinds';
import { UnreadableError } from './file-system';
import { fileName } from './paths';
import { Sources } from './sources';

/**
 * `possibly`: empty or half-typed, with nothing that speaks for another language. `doubtful`: something does, so it is
 * ours only beside a configuration, where a unit left out in silence would be the greater harm.
 */
export type Likeness = 'qcl' | 'possibly' | 'doubtful' | 'foreign';

const SAMPLED_CHARACTERS = 100_000;
const SAMPLED_LINES = 60;
const DECISIVE_LEAD = 8;
const SECTIONS: readonly string[] = SECTION_KEYWORDS;
const FOREIGN_START =
  /^\s*([#/<%![$*]|\(\*|--|\.[a-z]|(implementation |definition )?module\s+[^=\s]|require\b[^=]*$|go \d|p cnf )/i;
const FOREIGN_SIGN = /:=|[{}]|=\s*"/;
const FOREIGN_NAME = /^(go\.mod|\.?my\.cnf|openssl\.cnf)$/;

/** `plain` lines parse, as they would in many languages. */
type Evidence = 'section' | 'typical' | 'plain' | 'faulty' | 'foreign' | 'none';

export function likenessOf(path: string, text: string): Likeness {
  if (isBinary(text)) return 'foreign';
  const isConfig = roleOf(path) === 'config';
  const counts: Record<Evidence, number> = { section: 0, typical: 0, plain: 0, faulty: 0, foreign: 0, none: 0 };
  let seen = 0;
  for (const [line] of text.slice(0, SAMPLED_CHARACTERS).matchAll(/[^\r\n]+/g)) {
    const lexed = lexLine(line, 0);
    if (lexed.tokens.length === 0) continue;
    counts[evidenceOf(line, lexed, isConfig)]++;
    if (++seen === SAMPLED_LINES || counts.typical - counts.foreign === DECISIVE_LEAD) break;
  }
  const { section, plain, faulty, foreign } = counts;
  const typical = section + counts.typical;
  if (typical > foreign || (isConfig && section > 0)) return 'qcl';
  if (foreign > typical + plain || FOREIGN_NAME.test(fileName(path))) return 'foreign';
  return foreign > 0 || faulty > Math.max(1, plain) ? 'doubtful' : 'possibly';
}

function evidenceOf(line: string, { tokens, commentStart }: LexedLine, isConfig: boolean): Evidence {
  const [first, second] = tokens;
  if (tokens.length === 1 && SECTIONS.includes(first.key)) return 'section';
  const code = commentStart < 0 ? line : line.slice(0, commentStart);
  if (FOREIGN_START.test(code) || FOREIGN_SIGN.test(code)) return 'foreign';
  if (isConfig) return code.includes('=') ? 'foreign' : 'none';
  const findings = new Findings('');
  parseStatementLine(tokens, findings);
  if (findings.all.length > 0) return 'faulty';
  // In QCL this is an empty comment; elsewhere it ends a statement.
  if (line.trimEnd() === `${code.trimEnd()};`) return 'none';
  return STATEMENT_KEYWORDS.includes(first.key) || second?.key === ':' ? 'typical' : 'plain';
}

/** A file that cannot be read may be ours, and is to be reported rather than passed over. */
export function likenessOfFile(sources: Sources, path: string): Likeness {
  return ignoring(UnreadableError, () => sources.derive(path, likenessOf)) ?? 'possibly';
}
