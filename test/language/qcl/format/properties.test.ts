import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatText, type SourceKind } from '../../../../language/qcl/format/format';
import { lexLine } from '../../../../language/qcl/syntax/lexer';
import { parseUnit } from '../../../../language/qcl/syntax/unit-parser';
import { parseTests } from '../../../../language/qtest/parser';
import { splitLines } from '../../../../language/text/lines';
import { seeded, one, withSlips } from '../../../support/random';

const runs = seeded(Number(process.env.FORMAT_RUNS ?? 500));

// Each program is a list of lines, in which a space marks where any blanks may stand, or none.
const joined = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(' '));
const linesOf = (item: fc.Arbitrary<string>) => fc.array(item, { maxLength: 5 }).map((all) => all.join('\n'));

const name = one('a', 'Total', 'velocità', 'NEG', 'next', 'e3', 'Axis : posit', 'Dac . in', 'x [ 1 , 2 ]');
const { expression, code } = fc.letrec<{ expression: string; code: string }>((tie) => ({
  expression: fc.oneof(
    { depthSize: 'small' },
    one('1', '0004', '1.5', '1.', '.5', '2e3', '&HFF', '0x1E'),
    name,
    joined(one('-', '+', '!', 'NOT'), tie('expression')),
    joined(tie('expression'), one('+', '-', '*', '<', '>', '<>', '==', 'AND', 'eq'), tie('expression')),
    joined(one('(', 'ABS (', 'POW ( 2 ,'), tie('expression'), ')'),
  ),
  code: linesOf(
    fc.oneof(
      { depthSize: 'small' },
      one('START Axis', 'Top :', 'JUMP Top', 'BEGIN', 'END', 'SETOUT a', 'VC10Calendar ( a , "x" )', ''),
      joined(name, '=', tie('expression')),
      joined('IF', tie('expression'), '\n', tie('code'), one('\nELSE\n', '\n'), tie('code'), '\nENDIF'),
      joined('WHILE', tie('expression'), '\n', tie('code'), '\nENDWHILE'),
      joined('SUB Cut\n', tie('code'), '\nENDSUB'),
      joined('SWITCH a\nCASE 1 , - 2\n', tie('code'), '\nENDSWITCH'),
      joined('FOR ( a = 1 ,', tie('expression'), ', 1 )\n', tie('code'), '\nNEXT'),
    ),
  ),
}));

const sections = linesOf(
  fc.oneof(
    joined('CONST\n', linesOf(joined(one('N', 'LONG_NAME'), expression))),
    joined('GLOBAL\n', linesOf(one('a L', 'Total W OUT', 'p POINTER', ''))),
    joined('ARRSYS\n', linesOf(joined('list L', expression, one('', 'INOUT')))),
    joined('INPUT\n', linesOf(one('ifStart F 2.INP01', 'b F X.X'))),
    joined('BUS\n', linesOf(one('1 1CPUD 01', '3 .', '4 . .', '5 :'))),
    joined('INTDEVICE\n', linesOf(one('Axis EANPOS 0004 2.CNT01 X X.X 2.AN01', 'P MMIQ -2'))),
    joined('DATAGROUP', one('\n', ''), 'G\nDATAPROGRAM', one('\n', ''), expression, '\nv L\nSTEP\n3\nw W'),
    one('STRUCT p\nx L\nENDSTRUCT'),
  ),
);

const step = fc.oneof(
  one('RUN 1.5s', 'RUN 2 min', 'POWERCYCLE', 'START Axis', 'RELEASE a', ''),
  joined(one('EXPECT', 'a =', 'FORCE a ='), expression),
  joined('WAIT', expression, one('', 'WITHIN 250ms')),
);

const PROGRAMS: Record<SourceKind, fc.Arbitrary<string>> = {
  config: joined(sections, one('\nEND', '\nEND\nmore text', '')),
  task: fc.oneof(code, joined(sections, '\nBEGIN\n', code, '\nEND\n', code)),
  test: joined(
    one('', 'TARGET ../a b\n', 'TARGET "a;b"\n'),
    linesOf(joined('TEST a + b\n', linesOf(step), '\nENDTEST')),
  ),
};

const blank = one(' ', ' ', ' ', ' ', '  ', '\t', '\u00a0', '      ', '');
const comment = one(
  '',
  '',
  '',
  ';a',
  '; più  =( ',
  ';',
  '\n    ; more',
  '\n; margin',
  '\n\t;tab',
  ';x\n                  ;rest',
);
const damage = fc.tuple(fc.nat(), fc.nat(6), one('', '(', '"', '?', '\n', ' ENDIF\n', '\x1a', '=', '\ufeff'));

/** The program as someone typed it: any blanks, comments and line ends, and perhaps a few slips. */
function typed(kind: SourceKind) {
  const endless = fc.infiniteStream;
  return fc
    .tuple(
      PROGRAMS[kind],
      endless(blank),
      endless(comment),
      endless(one('\n', '\n', '\r\n', '\r')),
      fc.array(damage, { maxLength: 2 }),
      one('', '\ufeff'),
      one('', '\n', '\x1a', '\n\x1a\0\0'),
    )
    .map(([program, blanks, comments, ends, slips, mark, tail]) => {
      const text = program
        .replace(/^| |$/gm, () => blanks.next().value)
        .replace(/$/gm, () => comments.next().value)
        .replace(/\n/g, () => ends.next().value);
      return mark + withSlips(text, slips) + tail;
    });
}

const parse = (text: string, kind: SourceKind) => (kind === 'test' ? parseTests('', text) : parseUnit('', text, kind));

/** The tree without its columns. It has each declaration's comment, which may go on over several lines. */
const meaningOf = (text: string, kind: SourceKind) =>
  JSON.stringify(parse(text, kind), (key, value) => (/^(start|end|lines)$/.test(key) ? undefined : value));

const contentOf = (text: string) =>
  splitLines(text).map((line) => {
    const { tokens, commentStart } = lexLine(line, 0);
    return [...tokens.map((token) => token.text), commentStart < 0 ? '' : line.slice(commentStart)];
  });

describe.each(['config', 'task', 'test'] as const)('formatting any %s', (kind) => {
  it('is idempotent, and changes nothing but the blanks of lines that parse', { timeout: 3_600_000 }, () => {
    let changed = 0;
    fc.assert(
      fc.property(typed(kind), (before) => {
        const after = formatText(before, kind);
        if (after !== before) changed++;
        expect(formatText(after, kind)).toBe(after);
        expect(contentOf(after)).toEqual(contentOf(before));
        expect(meaningOf(after, kind)).toBe(meaningOf(before, kind));
        expect(after.match(/^\ufeff|\r\n|\n|\r/g)).toEqual(before.match(/^\ufeff|\r\n|\n|\r/g));
        const faulty = parse(before, kind).diagnostics.filter(
          ({ code }) => code === 'syntax' || code === 'bad-declaration',
        );
        for (const { span } of faulty) expect(splitLines(after)[span.line]).toBe(splitLines(before)[span.line]);
      }),
      runs,
    );
    expect(changed).toBeGreaterThan(runs.numRuns / 2);
  });
});
