import type { Command } from '../../../language/catalogue/description';
import type { Drive } from '../../plants/drives';
import { type Origin, OUTSIDE } from '../device';
import { usesField, type ModelContext, type OutputClaim, type Terminal } from '../model';
import { ModelPart } from '../model-part';
import { clamp } from '../numbers';
import type { Count } from './count';
import { Feedback } from './feedback';
import { Notices } from './notices';
import { PresetSearch } from './preset-search';

/** The parts that servo and on/off positioners both have. */
export class PositionerCore extends ModelPart {
  readonly feedback: Feedback;
  readonly count: Count;
  readonly search: PresetSearch;
  readonly notices: Notices;
  readonly claim: OutputClaim;
  /** With neither a counter nor an output, the axis is a virtual one, which gets a plant all the same. */
  readonly isVirtual: boolean;
  private readonly missing?: 'counter' | 'output';
  private readonly state;
  private readonly at;

  /** `outputs` are those that it gives up at REGOFF; `canDrive` is whether those that are wired can move the axis. */
  constructor(context: ModelContext, outputs: readonly Terminal[], canDrive: boolean, meterPeriod: number) {
    super(context);
    const { memory, host } = context;
    const hasCounter = usesField(context, 'counter');
    this.isVirtual = !hasCounter && !canDrive;
    if (hasCounter !== canDrive) this.missing = hasCounter ? 'output' : 'counter';
    this.feedback = new Feedback(context, this.isVirtual, meterPeriod);
    this.count = this.feedback.count;
    this.search = new PresetSearch(context, this.feedback);
    this.notices = new Notices(context);
    this.state = host.store.record({ origin: OUTSIDE });
    this.at = memory.slots('posit', 'minpos', 'maxpos', 'st_init', 'st_regoff', 'st_still');
    const { values, at } = this;
    this.claim = {
      terminals: outputs,
      shared: false,
      use: () => (!this.ownsOutputs ? 'none' : values[at.st_still] === 0 ? 'driving' : 'holding'),
      origin: () => this.state.origin,
    };
  }

  /** The statement that last set the axis going, or gave it the outputs. */
  get origin(): Origin {
    return this.state.origin;
  }

  get ownsOutputs(): boolean {
    return this.values[this.at.st_init] !== 0 && this.values[this.at.st_regoff] === 0;
  }

  /** Moves the plant by 1 ms. A drive that serves several axes is switched to those that regulate. */
  step(drive: Drive): void {
    const { axis } = this.feedback;
    if (!this.claim.shared || this.values[this.at.st_regoff] === 0) drive.power(axis);
    else axis.demand = 0;
    axis.step();
  }

  noteCommand({ name, motion }: Command, origin: Origin): void {
    if (motion || name === 'INIT' || name === 'REGON') this.state.origin = origin;
    if (motion && this.missing) this.notices.unwired(this.missing, origin);
    const lacking = name === 'PRESET' && this.search.missingSignal;
    if (lacking) this.notices.unwired(lacking, origin);
  }

  /** Acts on a write to `posit` or to the resolution. */
  noteWrite(slot: number): void {
    if (slot === this.at.posit) this.count.load(this.inEffect[slot]);
    else if (this.count.isResolution(slot)) this.count.rescale();
  }

  /** Says why not. */
  canCount(origin: Origin): boolean {
    if (this.count.resolution > 0) return true;
    this.notices.cannotMove(this.count.faultySlot, origin);
    return false;
  }

  withinLimits(position: number): number {
    return clamp(position, this.inEffect[this.at.minpos], this.inEffect[this.at.maxpos]);
  }

  /** Where a START for `asked` goes. */
  targetFor(asked: number, origin: Origin): number {
    const target = this.withinLimits(asked);
    if (target !== asked) this.notices.beyondLimit(asked, target, origin);
    return target;
  }

  powerUp(): void {
    this.feedback.powerUp();
    this.search.powerUp();
  }
}
