import { describe } from 'vitest';
import { cases } from '../support';

describe('multiple-writers', () => {
  cases('multiple-writers', 'information', {
    'an output in two tasks': ['lamp = go ;! | lamp = 0', 'RESOUT lamp ;!'],
    'not twice in one task': ['lamp = go | lamp = 0', 'f = lamp'],
    'not a flag that tasks talk through': ['f = 1 | WAIT NOT f', 'WAIT f | f = 0'],
  });
});
