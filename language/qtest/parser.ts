import { Findings } from '../diagnostics/diagnostic';
import { t } from '../i18n';
import { LIMITS, lineTooLong } from '../limits';
import { lexLine } from '../qcl/syntax/lexer';
import { LineFault } from '../qcl/syntax/line-fault';
import { startsWithName } from '../qcl/syntax/statement-parser';
import type { Token } from '../qcl/syntax/tokens';
import { endOfText, isBinary, isBlank, splitLines } from '../text/lines';
import { spanningAll, TOP_OF_FILE, type Span } from '../text/span';
import type { Step, TestCase, TestSyntax } from './ast';
import { misspeltKeyword, parseStep } from './step-parser';

/** Never fails: recovery is by line. */
export function parseTests(file: string, text: string): TestSyntax {
  const parser = new TestParser(file);
  const lines = splitLines(text);
  if (isBinary(text)) parser.findings.report('syntax', TOP_OF_FILE, t('This is not a text file.'));
  else lines.forEach((line, number) => parser.read(line, number));
  parser.abandonOpenTest();
  return { file, lines, target: parser.target, tests: parser.tests, diagnostics: parser.findings.all };
}

class TestParser {
  readonly findings: Findings;
  readonly tests: TestCase[] = [];
  target: TestSyntax['target'];
  private open?: { readonly keyword: Token; readonly test: Omit<TestCase, 'endLine'>; steps: Step[]; lastLine: number };
  private readonly linesByName = new Map<string, number>();

  constructor(file: string) {
    this.findings = new Findings(file);
  }

  read(text: string, line: number): void {
    if (text.length > LIMITS.lineLength) {
      const message = lineTooLong();
      return this.findings.report('limit-exceeded', { line, start: 0, end: text.length }, message);
    }
    const { tokens } = lexLine(text, line);
    if (tokens.length === 0) return;
    const [first] = tokens;
    // Within a test, `test = 1` assigns a variable. Outside one, a name may start with anything.
    const keyword = this.open && startsWithName(tokens) ? undefined : first.key;
    if (keyword === 'TEST') this.openTest(text, first);
    else if (keyword === 'TARGET') this.readTarget(text, first);
    else if (keyword === 'ENDTEST') this.closeTest(tokens);
    else if (this.open) {
      const step = parseStep(text, tokens);
      if (step instanceof LineFault) step.reportTo(this.findings);
      else this.open.steps.push(step);
      this.open.lastLine = line;
    } else {
      const whole = spanningAll(tokens);
      const slip = misspeltKeyword(first);
      const fault =
        slip?.replacement === 'TEST'
          ? slip
          : new LineFault(whole, t('This line is outside any test. Put it between TEST and ENDTEST.'));
      fault.reportTo(this.findings);
    }
  }

  abandonOpenTest(): void {
    if (!this.open) return;
    this.findings.report('syntax', this.open.keyword, t('This TEST has no ENDTEST.'));
    this.tests.push({ ...this.open.test, endLine: this.open.lastLine });
    this.open = undefined;
  }

  private openTest(text: string, keyword: Token): void {
    this.abandonOpenTest();
    const span = restOfLine(text, keyword);
    const name = text.slice(span.start, span.end);
    const earlier = this.linesByName.get(name);
    if (name === '') this.findings.report('syntax', keyword, t('A test needs a name, as in TEST the axis stops.'));
    else if (earlier === undefined) this.linesByName.set(name, keyword.line);
    else
      this.findings.report('duplicate', span, t('The test on line {0} has the same name.', earlier + 1), {
        severity: 'warning',
      });
    const steps: Step[] = [];
    this.open = { keyword, test: { name, span, steps }, steps, lastLine: keyword.line };
  }

  private closeTest([keyword, ...rest]: readonly Token[]): void {
    if (!this.open) return this.findings.report('syntax', keyword, t('This ENDTEST has no TEST.'));
    if (rest.length > 0) {
      const message = t('Unexpected "{0}": the line should end here. A comment starts with ";".', rest[0].text);
      this.findings.report('syntax', spanningAll(rest), message);
    }
    this.tests.push({ ...this.open.test, endLine: keyword.line });
    this.open = undefined;
  }

  private readTarget(text: string, keyword: Token): void {
    if (this.target || this.open || this.tests.length > 0)
      return this.findings.report('syntax', keyword, t('TARGET can stand only once, before the first test.'));
    const span = restOfLine(text, keyword);
    // Windows' "Copy as path" adds quotes, within which a semicolon is no comment.
    const quoted = /^"([^"]+)"/.exec(text.slice(span.start));
    if (quoted) this.target = { path: quoted[1], span: { ...span, end: span.start + quoted[0].length } };
    else if (span.end > span.start) this.target = { path: text.slice(span.start, span.end), span };
    else this.findings.report('syntax', keyword, t('TARGET needs the path of a project, a unit or a block program.'));
  }
}

/** Free text, up to any comment. */
function restOfLine(text: string, keyword: Token): Span {
  const comment = text.indexOf(';', keyword.end);
  const end = endOfText(text, comment < 0 ? text.length : comment);
  let start = keyword.end;
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  return { line: keyword.line, start, end };
}
