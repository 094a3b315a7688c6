import { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { LIMITS, lineTooLong } from '../../limits';
import { isBinary, splitLines } from '../../text/lines';
import { spanningAll, spanOf, TOP_OF_FILE } from '../../text/span';
import { nearestSpelling } from '../../text/spelling';
import type { Declaration, SectionKind, Statement, UnitSyntax } from './ast';
import { matchBlocks } from './blocks';
import { Cursor } from './cursor';
import { DataGroupParser } from './data-group-parser';
import { isValueType, parseDeclaration } from './declaration-parser';
import { SECTION_KEYWORDS, STATEMENT_KEYWORDS } from './keywords';
import { lexLine } from './lexer';
import { LineFault } from './line-fault';
import { parseStatementLine, startsWithName } from './statement-parser';
import type { LexedLine, Token } from './tokens';
import { findUnsupported } from './unsupported';

interface OpenSection {
  readonly kind: SectionKind;
  readonly keyword: Token;
  lastLine: number;
  readonly declarations: Declaration[];
}

const EMPTY_LINE: LexedLine = { tokens: [], commentStart: -1 };

/** Never fails: a line that does not parse is reported, and the next one starts afresh. */
export function parseUnit(file: string, text: string, role: UnitSyntax['role']): UnitSyntax {
  const lines = splitLines(text);
  const findings = new Findings(file);
  const parser = new UnitParser(lines, role, findings);
  if (isBinary(text))
    findings.report('syntax', TOP_OF_FILE, t('This is not a text file. Export the unit from Qview as text.'));
  else parser.parse();
  const { sections, statements } = parser;
  return {
    file,
    role,
    lines,
    sections,
    statements,
    blocks: matchBlocks(statements, findings),
    diagnostics: findings.all,
  };
}

class UnitParser {
  readonly sections: OpenSection[] = [];
  readonly statements: Statement[] = [];
  private lexed: LexedLine[] = [];
  private section: OpenSection | undefined;
  private dataGroup = new DataGroupParser();
  private lastBegin = -1;
  private openSwitches = 0;

  constructor(
    private readonly lines: readonly string[],
    private readonly role: UnitSyntax['role'],
    private readonly findings: Findings,
  ) {}

  parse(): void {
    this.lexed = this.lines.map((text, line) => this.lex(text, line));
    this.lastBegin = this.lexed.findLastIndex(({ tokens }) => tokens.length === 1 && tokens[0].key === 'BEGIN');
    for (let line = 0; line < this.lexed.length; line++) {
      const { tokens } = this.lexed[line];
      if (tokens.length === 0) continue;
      if (this.role === 'config' && tokens.length === 1 && tokens[0].key === 'END') return this.noteTextAfterEnd(line);
      const lastSkipped = this.skipUnsupported(line);
      if (lastSkipped === undefined) this.parseLine(tokens, line);
      else line = lastSkipped;
    }
  }

  private lex(text: string, line: number): LexedLine {
    if (text.length <= LIMITS.lineLength) return lexLine(text, line);
    const start = lexLine(text.slice(0, LIMITS.lineLength), line);
    if (start.commentStart >= 0) return start;
    this.findings.report('limit-exceeded', { line, start: 0, end: text.length }, lineTooLong());
    return EMPTY_LINE;
  }

  private parseLine(tokens: readonly Token[], line: number): void {
    const [first, second] = tokens;
    const keyword = SECTION_KEYWORDS.find((kind) => kind === first.key);
    const namesGroup = keyword === 'DATAGROUP' && tokens.length === 2 && !isValueType(second);
    if (keyword && (tokens.length === 1 || namesGroup)) {
      this.openSection(keyword, first);
      if (namesGroup) this.parseEntry(tokens.slice(1), line);
    } else if (this.role === 'config' || (this.section && !this.leavesDeclarations(tokens, line))) {
      this.parseEntry(tokens, line);
    } else {
      this.section = undefined;
      this.addStatement(parseStatementLine(tokens, this.findings));
    }
  }

  /** Inside a SWITCH, `DEFAULT:` is its last branch and no label. */
  private addStatement(statement: Statement): void {
    if (statement.kind === 'switch') this.openSwitches++;
    else if (statement.kind === 'endswitch' && this.openSwitches > 0) this.openSwitches--;
    const isDefault = this.openSwitches > 0 && statement.kind === 'label' && statement.name.key === 'DEFAULT';
    this.statements.push(isDefault ? { kind: 'default', ...spanOf(statement) } : statement);
  }

  /** Code follows BEGIN. Where a unit has declarations and no BEGIN, it starts at the first line that can only be code. */
  private leavesDeclarations(tokens: readonly Token[], line: number): boolean {
    const { key } = tokens[0];
    if (tokens.length === 1 && (key === 'BEGIN' || key === 'END')) return true;
    if (isValueType(tokens[1])) return false;
    if (key === 'SUB' && tokens[1]?.kind === 'word') return true;
    return line > this.lastBegin && (startsWithName(tokens) || STATEMENT_KEYWORDS.includes(key));
  }

  private openSection(kind: SectionKind, keyword: Token): OpenSection {
    this.section = { kind, keyword, lastLine: keyword.line, declarations: [] };
    this.sections.push(this.section);
    this.dataGroup = new DataGroupParser();
    return this.section;
  }

  private parseEntry(tokens: readonly Token[], line: number): void {
    const { section } = this;
    const takesLoneNames = section?.kind === 'TIMER' || section?.kind === 'DATAGROUP';
    if (tokens.length === 1 && !takesLoneNames && this.openMisspeltSection(tokens[0])) return;
    if (!section || section.kind === 'UNSUPPORTED') {
      return this.findings.report(
        'syntax',
        spanningAll(tokens),
        t('A declaration belongs under a section keyword, such as GLOBAL or INTDEVICE.'),
      );
    }
    section.lastLine = line;
    const comment = this.commentAt(line);
    try {
      const cursor = new Cursor(tokens);
      const declaration =
        section.kind === 'DATAGROUP'
          ? this.dataGroup.parse(cursor, comment)
          : parseDeclaration(section.kind, cursor, comment);
      if (declaration) section.declarations.push(declaration);
    } catch (fault) {
      if (!(fault instanceof LineFault)) throw fault;
      fault.reportTo(this.findings);
      // The name stays declared, so that one faulty line does not make every use of it an error.
      if (tokens[0].kind === 'word')
        section.declarations.push({ kind: 'opaque', ...spanningAll(tokens), name: tokens[0], comment });
    }
  }

  private openMisspeltSection(word: Token): boolean {
    const meant = word.kind === 'word' ? nearestSpelling(word.text, SECTION_KEYWORDS) : undefined;
    if (!meant) return false;
    this.findings.reportUnknown('syntax', word, t('{0} is not a section.', word.text), meant);
    this.openSection(meant as SectionKind, word);
    return true;
  }

  /** Qview's own files go on with a long comment in lines that are indented and hold nothing else. */
  private commentAt(line: number): string | undefined {
    const parts: string[] = [];
    for (let next = line; next < this.lexed.length; next++) {
      const { tokens, commentStart } = this.lexed[next];
      if (commentStart < 0 || (next > line && (tokens.length > 0 || commentStart <= this.lexed[line].tokens[0].start)))
        break;
      parts.push(
        this.lines[next]
          .slice(commentStart + 1)
          .replaceAll('\x1a', '')
          .trim(),
      );
    }
    return parts.join(' ').trim() || undefined;
  }

  /** The last line of the unsupported construct that starts here, if one does. */
  private skipUnsupported(line: number): number | undefined {
    const construct = findUnsupported(this.lexed, line, this.role === 'config' || this.section !== undefined);
    if (!construct) return undefined;
    const { keyword, lastLine, names } = construct;
    this.findings.report(
      'unsupported',
      keyword,
      t(
        '{0} is not supported. Its names are accepted unchecked, and the simulator passes over what uses them.',
        keyword.key,
      ),
    );
    const declarations = names.map((name): Declaration => ({
      kind: 'opaque',
      ...spanOf(name),
      name,
      unsupported: true,
    }));
    this.sections.push({ kind: 'UNSUPPORTED', keyword, lastLine, declarations });
    if (construct.isStatement) this.statements.push({ kind: 'unknown', ...spanningAll(this.lexed[line].tokens) });
    return lastLine;
  }

  private noteTextAfterEnd(endLine: number): void {
    const tokens = this.lexed.find((lexed, line) => line > endLine && lexed.tokens.length > 0)?.tokens;
    if (tokens)
      this.findings.report(
        'unreachable',
        spanningAll(tokens),
        t('The END on line {0} closes the configuration: nothing after it is read.', endLine + 1),
      );
  }
}
