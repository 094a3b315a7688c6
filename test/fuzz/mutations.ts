import fc from 'fast-check';
import { BUILT_IN_FUNCTIONS } from '../../language/qcl/functions';
import * as keywords from '../../language/qcl/syntax/keywords';
import { withSlips } from '../support/random';

const WORDS = [
  ...keywords.SECTION_KEYWORDS,
  ...keywords.STATEMENT_KEYWORDS,
  ...keywords.UNSUPPORTED_KEYWORDS,
  ...keywords.BINARY_OPERATORS.keys(),
  ...keywords.UNARY_OPERATORS.keys(),
  ...BUILT_IN_FUNCTIONS.keys(),
  ...'( ) [ ] { } , : . ; = " \' & \\ F B W L S D IN OUT INOUT X X.X 2.INP01 9.CNT99 DATAPROGRAM STEP'.split(' '),
  ...'TEST ENDTEST TARGET RUN EXPECT ALWAYS FORCE RELEASE WITHIN POWERCYCLE 1.5s 1e9min plant TIME QMOVE'.split(' '),
  ...'0 1 -1 255 32768 2147483647 -2147483648 99999999999999999999 1e999 .5 &H 0x null true'.split(' '),
  ...[
    'constructor',
    '__proto__',
    'toString',
    'VC10Calendar',
    '\n',
    '\r',
    '\t',
    '\0',
    '\x1a',
    '\xa0',
    'à',
    'ß',
    '\ud83d',
  ],
];

const place = fc.nat(1_000_000);
const word = fc.constantFrom(...WORDS);
const PIECE = /\w+|[^\w ]/g;

type Mutation = (text: string) => string;

const onLines =
  (change: (lines: string[], first: number, second: number) => void) =>
  ([first, second]: number[]): Mutation =>
  (text) => {
    const lines = text.split('\n');
    change(lines, first % lines.length, second % lines.length);
    return lines.join('\n');
  };

/** `replacement` is given all the words and signs of the text. */
const onPiece =
  (at: number, replacement: (pieces: string[]) => string): Mutation =>
  (text) => {
    const pieces = text.match(PIECE) ?? [];
    let count = 0;
    return text.replace(PIECE, (piece) => (count++ === at % pieces.length ? replacement(pieces) : piece));
  };

const insertion =
  (at: number, inserted: string): Mutation =>
  (text) =>
    withSlips(text, [[at, 0, inserted]]);

const pair = fc.tuple(place, place);
const soup = fc.array(word, { maxLength: 40, size: 'max' }).map((words) => words.join(' '));

/** The kinds that move whole lines and names often leave a valid program, which reaches the checker and the CPU. */
export const mutation: fc.Arbitrary<Mutation> = fc.oneof(
  pair.map(onLines((lines, first) => void lines.splice(first, 1))),
  pair.map(onLines((lines, first, second) => void lines.splice(second, 0, lines[first]))),
  pair.map(onLines((lines, first, second) => void lines.splice(second, 0, ...lines.splice(first, 1)))),
  pair.map(([at, other]) => onPiece(at, (pieces) => pieces[other % pieces.length])),
  fc.tuple(place, word).map(([at, text]) => onPiece(at, () => text)),
  fc.tuple(place, fc.oneof(word, soup, fc.string({ unit: 'binary' }))).map(([at, text]) => insertion(at, text)),
  place.map((at) => (text: string) => text.slice(0, at % (text.length + 1))),
  soup.map((text) => () => text),
);
