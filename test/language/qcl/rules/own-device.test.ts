import { describe } from 'vitest';
import { cases } from '../support';

describe("a user's own device", () => {
  const PUMP = {
    type: 'PUMP',
    members: [
      { name: 'limit', min: 1, max: 100 },
      { name: 'flow', min: 0, max: 'limit' },
      { name: 'mode' },
      { name: 'st_primed' },
      { name: 'st_full' },
    ],
    commands: [
      {
        name: 'RUN',
        motion: true,
        conditions: [
          { member: 'st_primed', value: 1 },
          { member: 'mode', is: '>', value: 1 },
        ],
      },
      { name: 'PRIME', effects: { st_primed: 1 } },
    ],
  };
  const project = (code: string) => ({
    'qmove.json': '{ "devices": ["pump.json"] }',
    'pump.json': JSON.stringify(PUMP),
    'M.CNF': 'INTDEVICE | P PUMP 4 | END',
    'T.MOD': code,
  });
  const PRIMED = 'PRIME P | WAIT P:st_primed';
  cases('command-refused', 'warning', {
    'by a state and its priority': project('PRIME P | RUN P ;!'),
    'by a parameter': project(`${PRIMED} | P:mode = 1 | RUN P ;!`),
    'not if the parameter is written before the sample': project(`${PRIMED} | P:mode = 1 | RUN P | P:mode = 2`),
  });
  cases('command-unguarded', 'information', {
    'with no test': project(`${PRIMED} | RUN P ;! | WAIT P:mode GT 1 | RUN P`),
  });
  cases('out-of-range', 'warning', { 'by its bounds': project('P:limit = 50 | P:flow = 51 ;!') });
  cases('wait-forever', 'warning', {
    'only for a state that commands govern': project('WAIT P:st_full | WAIT P:st_primed ;!'),
  });
});
