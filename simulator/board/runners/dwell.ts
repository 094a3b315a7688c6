import type { Dwell } from '../../../language/blocks/syntax/ast';
import { US_PER_MS } from '../clock';
import { Outcome } from '../outcome';
import type { Parts, Runner } from './runner';

export class DwellRunner implements Runner<Dwell> {
  private readonly state;

  constructor(private readonly parts: Parts) {
    this.state = parts.store.record({ duration: 0 });
  }

  begin({ time }: Dwell): Outcome {
    this.state.duration = this.parts.hardware.read(time) * US_PER_MS;
    return this.resume();
  }

  resume(): Outcome {
    return this.parts.clock.reach(this.state.duration) ? Outcome.done : Outcome.waiting;
  }
}
