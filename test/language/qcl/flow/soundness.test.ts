// PROGRAMS=10000 runs the long trial whose figures are in docs/rules.md.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded } from '../../../support/random';
import { scenarios } from './programs';
import { emptyTally, runTrial } from './trial';

const { seed, numRuns } = seeded(Number(process.env.PROGRAMS ?? 200));

it('says nothing that the simulator contradicts', { timeout: 3_600_000 }, () => {
  const tally = emptyTally();
  fc.assert(
    fc.property(scenarios, (scenario) => runTrial(scenario, tally)),
    { seed, numRuns, endOnFailure: true },
  );
  if (process.env.PROGRAMS) console.log(tally);
  // A checker that said nothing would be sound too.
  expect(tally.confirmed['command-refused']).toBeGreaterThan(numRuns / 10);
  expect(tally.confirmed['out-of-range']).toBeGreaterThan(numRuns / 10);
  expect(tally.values).toBeGreaterThan(numRuns);
});
