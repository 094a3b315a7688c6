import type { Origin } from '../device';
import type { ModelContext } from '../model';
import { ModelPart } from '../model-part';
import { HUNDREDTH } from '../numbers';
import type { PositionerCore } from '../positioner/core';
import type { SearchNews } from '../positioner/preset-search';
import { Approach } from './approach';
import { InertiaTable, TENTHS_PER_UM } from './inertia';
import type { Outputs } from './outputs';

const IDLE = 0;
const JOG = 1;
const SEARCH = 2;
/** Past the target, for backlash recovery. */
const OVERRUN = 3;
const APPROACH = 4;
/** The outputs are off and the tolerance delay runs. */
const COAST = 5;

/** What is left to do once the axis has coasted to rest. */
const NOTHING = 0;
const LEARN_INERTIA = 1;
const GO_TO_PRESET = 2;

/** By bklashmode: the direction in which a move ends, or 0 for the one in which it would go anyway. */
const FINAL_DIRECTIONS = [0, 1, -1, 1, -1];
const MODES_WITHOUT_SLOWDOWN = [3, 4];
/** In tenths of a Um. */
const ROUNDING = 1e-6;

/** Takes OOPOS2 through the phases of a move, a jog or a preset search. */
export class Sequence extends ModelPart {
  private readonly state;
  private readonly inertia: InertiaTable;
  private readonly approach: Approach;
  private readonly at;

  constructor(
    context: ModelContext,
    private readonly core: PositionerCore,
    private readonly outputs: Outputs,
  ) {
    super(context);
    const { memory, host } = context;
    this.state = host.store.record({
      phase: IDLE,
      sequel: NOTHING,
      target: 0,
      hasTarget: 0,
      hasRun: 0,
      coastLeft: 0,
      /** The count when the preset had been loaded, and how far short of the preset the way back aims. */
      loadedAt: 0,
      clearance: 0,
      jogDirection: 1,
      jogsSlowly: 0,
    });
    this.inertia = new InertiaTable(memory);
    this.approach = new Approach(context, core.count, outputs, this.inertia);
    this.at = memory.slots(
      'posit',
      'frq',
      'setpos',
      'tool',
      'minpos',
      'maxpos',
      'tollp',
      'tolln',
      'toldly',
      'enstol',
      'overpos',
      'bklashmode',
      'prspos',
      'prsdir',
      'st_still',
      'st_toll',
      'st_sttol',
    );
  }

  start(origin: Origin): void {
    const { state, inEffect, values, at, core } = this;
    this.aimAt(core.targetFor((inEffect[at.setpos] * TENTHS_PER_UM + inEffect[at.tool]) / TENTHS_PER_UM, origin));
    values[at.st_toll] = values[at.st_sttol] = inEffect[at.enstol] === 0 && this.isInTolerance ? 1 : 0;
    if (!core.canCount(origin) || values[at.st_sttol] === 1) return;
    this.begin(APPROACH, LEARN_INERTIA);
    const direction = state.target < core.count.exact ? -1 : 1;
    const mode = inEffect[at.bklashmode];
    const final = FINAL_DIRECTIONS[mode] || direction;
    const turningPoint = core.withinLimits(state.target - final * inEffect[at.overpos]);
    // From anywhere nearer than the turning point, the final run would be shorter than overpos.
    if (final * (state.target - turningPoint) > 0 && final * (core.count.exact - turningPoint) > 0) {
      state.phase = OVERRUN;
      this.approach.begin(turningPoint, -final, MODES_WITHOUT_SLOWDOWN.includes(mode) ? 'fast' : 'fast, then slow');
    } else {
      this.approach.begin(state.target, direction, 'fast, then slow');
    }
  }

  jog(direction: number, slowly: boolean, origin: Origin): void {
    this.core.search.cancel();
    this.begin(JOG, NOTHING);
    this.state.jogDirection = direction;
    this.state.jogsSlowly = slowly ? 1 : 0;
    if (!this.core.canCount(origin)) this.coast();
  }

  preset(origin: Origin): void {
    if (!this.core.search.needsMotion || !this.core.canCount(origin)) return;
    this.core.search.begin();
    this.begin(SEARCH, NOTHING);
  }

  stop(): void {
    const { state } = this;
    this.core.search.cancel();
    state.sequel = NOTHING;
    if (state.hasRun === 0) this.end();
    else if (state.phase !== COAST) this.coast();
  }

  /** The part of a sample that comes before the commands. */
  sense(news: SearchNews): void {
    const { state, values, at } = this;
    if (news === 'loaded') {
      this.aimAt(this.inEffect[at.prspos]);
      state.sequel = GO_TO_PRESET;
      state.loadedAt = this.core.count.exact;
      // A run can end a count and a sample late, which would put the axis on the cam again.
      state.clearance = this.core.count.resolution + Math.abs(this.core.feedback.last.travel);
      this.coast();
    } else if (news === 'failed') {
      this.stop();
    } else if (state.phase === COAST && (state.coastLeft -= this.sampleTime) <= 0) {
      // A search waits for the axis to stop, however short toldly is.
      if (!this.core.search.isRunning || values[at.frq] === 0) this.conclude();
    }
    values[at.st_still] = state.phase === IDLE ? 1 : 0;
    values[at.st_toll] = state.phase === IDLE && this.isInTolerance ? 1 : 0;
  }

  /** Sets the outputs. */
  steer(): void {
    const { state, approach, inEffect, values, at } = this;
    if (state.phase === OVERRUN && !approach.steer()) {
      state.phase = APPROACH;
      approach.begin(state.target, -approach.direction, 'fast, then slow');
    }
    if (state.phase === APPROACH) {
      if (!approach.steer()) this.coast();
    } else if (state.phase === JOG) {
      const limit = inEffect[state.jogDirection > 0 ? at.maxpos : at.minpos];
      if (state.jogDirection * (limit - values[at.posit]) <= 0) this.coast();
      else this.run(state.jogDirection, state.jogsSlowly === 1);
    } else if (state.phase === SEARCH) {
      const { search } = this.core;
      this.run(search.direction, !search.isSeekingCam || (inEffect[at.prsdir] & 2) !== 0);
    }
    if (this.outputs.running !== 0) state.hasRun = 1;
  }

  powerUp(): void {
    this.end();
    this.state.hasTarget = 0;
  }

  private get isInTolerance(): boolean {
    const { state, inEffect, at } = this;
    const error = (this.core.count.exact - state.target) * TENTHS_PER_UM;
    return state.hasTarget === 1 && error <= inEffect[at.tollp] + ROUNDING && -error <= inEffect[at.tolln] + ROUNDING;
  }

  private aimAt(target: number): void {
    this.state.target = target;
    this.state.hasTarget = 1;
    this.inertia.selectBand(target);
  }

  private begin(phase: number, sequel: number): void {
    this.state.phase = phase;
    this.state.sequel = sequel;
    this.values[this.at.st_still] = this.values[this.at.st_toll] = 0;
    this.outputs.releaseBrake();
  }

  private run(direction: number, slowly: boolean): void {
    this.approach.slowdown();
    if (this.outputs.prepare(direction)) this.outputs.run(slowly);
    else this.outputs.switchOff(false);
  }

  private coast(): void {
    this.state.phase = COAST;
    this.state.coastLeft = this.inEffect[this.at.toldly] * HUNDREDTH;
    this.outputs.switchOff(false);
  }

  private conclude(): void {
    const { state, approach } = this;
    const error = this.core.count.exact - state.target;
    if (state.sequel === GO_TO_PRESET && Math.abs(error) > state.clearance + this.core.count.resolution) {
      this.begin(APPROACH, NOTHING);
      approach.retrace(state.target + Math.sign(error) * state.clearance, this.core.count.exact - state.loadedAt);
      return;
    }
    if (state.sequel === LEARN_INERTIA && approach.hasRun) {
      this.inertia.learn(approach.direction, approach.direction * error, this.isInTolerance);
    }
    this.core.search.finish();
    this.end();
  }

  private end(): void {
    this.state.phase = IDLE;
    this.state.hasRun = 0;
    this.values[this.at.st_still] = 1;
    this.outputs.switchOff(false);
    this.outputs.applyBrake();
  }
}
