import type { ModelContext } from '../model';
import { ModelPart } from '../model-part';
import type { Feedback } from './feedback';

const IDLE = 0;
const SEEKING_CAM = 1;
const LEAVING_CAM = 2;
const SEEKING_PULSE = 3;
const RETURNING = 4;

const ZERO_PULSE_MODE = 1;
const STANDING_MODE = 2;
/** In ms. */
const INPUT_FILTER = 2;

/** `turn`: go the way that `direction` now says. `loaded`: go to the preset position, then call `finish`. */
export type SearchNews = 'none' | 'turn' | 'loaded' | 'failed';

/** Decides where a preset search goes, and loads the count. The positioner does the moving. */
export class PresetSearch extends ModelPart {
  private readonly state;
  private readonly at;

  constructor(
    context: ModelContext,
    private readonly feedback: Feedback,
  ) {
    super(context);
    const { memory, host } = context;
    this.state = host.store.record({ stage: IDLE, direction: 1, usesPulse: 0, wasOnCam: 0, camSeenOff: 0 });
    this.at = memory.slots('prsmode', 'prsdir', 'prspos', 'st_init', 'st_prson', 'st_prsok', 'st_cntlock');
  }

  get direction(): number {
    return this.state.direction;
  }

  get isRunning(): boolean {
    return this.state.stage !== IDLE;
  }

  get isSeekingCam(): boolean {
    return this.state.stage === SEEKING_CAM;
  }

  /** Whether PRESET would move the axis. */
  get needsMotion(): boolean {
    return this.isRunning || this.inEffect[this.at.prsmode] !== STANDING_MODE;
  }

  /** What a search would wait for in vain, because the declaration leaves it out. */
  get missingSignal(): 'cam' | 'zero pulse' | undefined {
    if (!this.feedback.hasCamInput) return 'cam';
    return this.inEffect[this.at.prsmode] === ZERO_PULSE_MODE && !this.feedback.hasZeroPulse ? 'zero pulse' : undefined;
  }

  /** Starts a search, or reverses the one that is running. */
  begin(): void {
    const { state, inEffect, at } = this;
    if (state.stage === IDLE || state.stage === RETURNING) {
      state.stage = SEEKING_CAM;
      state.direction = inEffect[at.prsdir] & 1 ? -1 : 1;
      state.usesPulse = inEffect[at.prsmode] === ZERO_PULSE_MODE ? 1 : 0;
    } else {
      state.direction = -state.direction;
    }
    this.values[at.st_prson] = 1;
  }

  finish(): void {
    if (this.state.stage === RETURNING) this.values[this.at.st_prsok] = 1;
    this.cancel();
  }

  cancel(): void {
    this.state.stage = IDLE;
    this.values[this.at.st_prson] = 0;
  }

  powerUp(): void {
    this.cancel();
    this.state.camSeenOff = 0;
  }

  /** Once in each sample, after the count has been read. */
  watch(): SearchNews {
    const { state, feedback } = this;
    const onCam = feedback.camIsOn;
    const leftCam = state.wasOnCam === 1 && !onCam;
    state.wasOnCam = onCam ? 1 : 0;
    if (!onCam) state.camSeenOff = 1;
    switch (state.stage) {
      case IDLE:
        if (onCam) this.loadStanding();
        return 'none';
      case SEEKING_CAM:
        if (!onCam) return 'none';
        state.stage = LEAVING_CAM;
        state.direction = -state.direction;
        return 'turn';
      case LEAVING_CAM:
        // While it brakes, the axis may run off the far end of the cam. An input driven by hand has no far end.
        if (!leftCam || (feedback.axis.hasCam && feedback.last.travel * state.direction < 0)) return 'none';
        if (state.usesPulse === 0) return this.load(0);
        state.stage = SEEKING_PULSE;
        return 'none';
      case SEEKING_PULSE:
        return feedback.last.pulsed === 1 ? this.load(feedback.last.sincePulse) : 'none';
      default:
        return 'none';
    }
  }

  /**
   * After `loaded`: moves a reference taken from the cam on by the input's filter and a count. A servo that held the
   * very edge would turn the input on again, and QEM's examples share that input with a jog button.
   */
  clearCamEdge(): void {
    if (this.state.usesPulse === 1) return;
    const { count, last } = this.feedback;
    const margin = (last.travel * INPUT_FILTER) / this.sampleTime + Math.sign(last.travel) * count.resolution;
    count.follow({ distance: -margin });
  }

  /** The reference point was passed `overrun` Um ago. */
  private load(overrun: number): SearchNews {
    if (this.values[this.at.st_cntlock] !== 0) {
      this.cancel();
      return 'failed';
    }
    this.feedback.count.load(this.inEffect[this.at.prspos]);
    this.feedback.count.follow({ distance: overrun });
    this.state.stage = RETURNING;
    return 'loaded';
  }

  private loadStanding(): void {
    const { values, inEffect, at } = this;
    if (inEffect[at.prsmode] !== STANDING_MODE || this.state.camSeenOff === 0) return;
    if (values[at.st_init] === 0 || values[at.st_cntlock] !== 0) return;
    this.feedback.count.load(inEffect[at.prspos]);
    values[at.st_prsok] = 1;
  }
}
