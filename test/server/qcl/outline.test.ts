import { describe, expect, it } from 'vitest';
import type { DocumentSymbol } from 'vscode-languageserver';
import { startClient } from '../support/client';
import { STRUCTURED } from '../support/fixtures';

describe('the outline', () => {
  async function outline(name: string) {
    const show = ({ name, detail = '', range, children = [] }: DocumentSymbol): string[] => [
      `${range.start.line + 1}-${range.end.line + 1} ${name} ${detail}`.trim(),
      ...children.flatMap(show).map((line) => `  ${line}`),
    ];
    return (await (await startClient(STRUCTURED)).ask('documentSymbol', name)).flatMap(show);
  }

  it('has sections, labels and SUBs', async () => {
    expect(await outline('MAIN.MOD')).toEqual([
      '3-4 GLOBAL',
      '  4-4 Total L OUT',
      '6-6 Top',
      '14-17 CutOne',
      '  15-15 Again',
    ]);
  });

  it('says what each name of a configuration is', async () => {
    expect(await outline('M.CNF')).toEqual(
      expect.arrayContaining(['  2-2 CUTS = 4', '  9-9 awSizes W[8]', '  21-21 Axis EANPOS']),
    );
  });

  it('has the tests, even one with no name yet', async () => {
    expect(await outline('a.qtest')).toEqual(['1-3 it cuts', '4-4 TEST']);
  });

  it('is flat for a client that cannot nest it', async () => {
    const client = await startClient(STRUCTURED, { capabilities: {} });
    const [, total] = await client.ask('documentSymbol', 'MAIN.MOD');
    expect([total.name, total.containerName, client.show(total.location)]).toEqual([
      'Total',
      'GLOBAL',
      'MAIN.MOD:4   Total L OUT',
    ]);
  });
});
