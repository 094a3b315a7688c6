import { expect, it } from 'vitest';
import { startAtCursor } from '../support/client';

const PROGRAM = '# 50 == Start shot\nV7=250 # Dwell <ms>\n.001 DV7\n.002 J0.1_I1.50\n';
const at = (step: string) => startAtCursor({ 'A.blk': PROGRAM, 'a.qtest': `TEST a\n${step}\nENDTEST` });

it("a block program's test is offered the board's names, with their meanings", async () => {
  const { items } = await (await at('EXPECT |')).ask('completion');
  expect(Object.fromEntries(items.map(({ label, detail }) => [label, detail]))).toMatchObject({
    IO50: 'Start shot',
    V7: 'Dwell <ms>',
    A2: 'Position of axis 2',
  });
});

it('and explains each, and leads to the line that names it', async () => {
  const { client, ask } = await at('v|7 = 1');
  expect((await ask('hover')).contents.value).toContain(String.raw`Dwell \<ms\>`);
  expect((await ask('definition')).map(client.show)).toEqual([expect.stringMatching(/^A.blk:2 V7/)]);
});
