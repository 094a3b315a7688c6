import { expect, test } from 'vitest';
import type { Location } from 'vscode-languageserver';
import { ask } from './support';

/** Each place as its line, from 1, and its text. */
function places(method: string, marked: string, includeDeclaration = true): string[] {
  const { result, textOf } = ask<Location[]>(method, marked, { context: { includeDeclaration } });
  return result.map(({ range }) => `${range.start.line + 1} ${textOf(range)}`);
}

test.each([
  ['J1.¦20 ; .020 D0 ; .020 J2', ['3 .020']],
  ['D0 ; J3.¦-1', ['1 .001']],
  ['V5=2 ; J0.¦V5 ; END', ['1 V5', '3 .002']],
  ['V0-9=0 ; V1=5 # slow ; VA1¦V1ACV0', ['2 V1']],
  ['V0-9=0 ; DV¦4', ['1 V0-9']],
  ['V5=10,20,30 ; DV¦7', ['1 30']],
  ['DV¦100 ; UV100=1', ['2 V100']],
  ['# 50 == Go ; D0_I1.5¦0', ['1 50']],
  ['D0_I1.1¦7 ; D0_B1.17', ['2 17']],
  ['J0.¦9', []],
])('the definition in %s', (marked, expected) => expect(places('definition', marked)).toEqual(expected));

test.each([
  ['.001¦ D1 ; J0.1 ; -J0.-2 ; J0.2', ['1 .001', '2 1', '3 -2']],
  ['V1=5 ; VA1¦V1PV10 ; UV1=V1+1 # V1', ['1 V1', '2 V1', '3 V1', '3 V1']],
  ['V3=50 ; D50_I1.¦50 ; D0_W0.V3 ; D0_B1.50', ['2 50', '3 V3', '4 50']],
  ['# 5¦0 == Go ; D0_I1.50', ['2 50']],
])('the references in %s', (marked, expected) => {
  expect(places('references', marked)).toEqual(expected);
  expect(places('documentHighlight', marked)).toEqual(expected);
});

test('references can leave out the declaration', () => {
  expect(places('references', 'V1=5 ; D¦V1', false)).toEqual(['2 V1']);
});
