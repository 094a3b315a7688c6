import type { Origin } from '../device';
import type { DeviceMemory } from '../gate/memory';
import type { ModelContext } from '../model';
import { HUNDREDTH } from '../numbers';
import type { PositionerCore } from '../positioner/core';
import type { SearchNews } from '../positioner/preset-search';
import type { Monitor } from './monitor';
import { Profile } from './profile';
import { ARRIVE, CRUISE, PAUSE, REST, SLOW_DOWN, SPEED_UP } from './segment';

const IDLE = 0;
const MOVE = 1;
const JOG = 2;
const SEARCH = 3;

/** In Um: the target of a search, which ignores the software limits. */
const FAR = 1e13;
const EPICYCLOIDAL = 1;
const EPICYCLOIDAL_DOWN = 2;
const EPICYCLOIDAL_UP = 3;

/** Turns a servo's parameters and commands into a profile, and holds the rules for changing it in motion. */
export class Motion {
  readonly profile: Profile;
  private readonly state;
  private readonly memory: DeviceMemory;
  private readonly at;
  /** EPICPOS: its ramps are always epicycloidal, and its speed changes only while it is constant. */
  private readonly alwaysSmooth: boolean;

  constructor(
    { memory, host }: ModelContext,
    private readonly core: PositionerCore,
    private readonly monitor: Monitor,
  ) {
    this.profile = new Profile(host.store);
    this.state = host.store.record({ activity: IDLE, topSpeed: 0 });
    this.memory = memory;
    this.at = memory.slots(
      'setpos',
      'setvel',
      'posit',
      'minpos',
      'maxpos',
      'maxvel',
      'prspos',
      'prsvel',
      'sprsvel',
      'rampmode',
      'ramptype',
      'taccdec',
      'tacc',
      'tdec',
      'rtype',
      'stopt',
      'tinv',
      'st_still',
      'st_toll',
      'st_movdir',
      'st_acc',
      'st_vconst',
      'st_dec',
    );
    this.alwaysSmooth = !memory.has('ramptype');
  }

  get isIdle(): boolean {
    return this.state.activity === IDLE;
  }

  /** `maxvel` in Um/ms. */
  get topSpeed(): number {
    return this.state.topSpeed;
  }

  start(origin: Origin): void {
    const target = this.core.targetFor(this.memory.inEffect[this.at.setpos], origin);
    this.monitor.aimAt(target);
    // Even a move that cannot be made lasts one sample, so that a program can wait for its start and its end.
    this.state.activity = MOVE;
    if (this.canMove(origin)) this.begin(MOVE, target, this.at.setvel, origin);
    else this.profile.stop(false);
  }

  jog(direction: number, origin: Origin): void {
    const limit = this.memory.inEffect[direction > 0 ? this.at.maxpos : this.at.minpos];
    if (this.canMove(origin) && direction * (limit - this.memory.values[this.at.posit]) > 0) {
      this.begin(JOG, limit, this.at.setvel, origin);
    }
  }

  preset(origin: Origin): void {
    const { memory, at } = this;
    const { search } = this.core;
    if (!search.needsMotion || !this.canMove(origin)) return;
    search.begin();
    memory.set(at.setpos, memory.inEffect[at.prspos]);
    memory.set(at.setvel, memory.inEffect[at.prsvel]);
    this.begin(SEARCH, search.direction * FAR, search.isSeekingCam ? at.prsvel : at.sprsvel, origin);
  }

  followSearch(news: SearchNews): void {
    const { search, origin } = this.core;
    const { at } = this;
    if (news === 'turn') {
      this.begin(SEARCH, search.direction * FAR, at.sprsvel, origin);
    } else if (news === 'loaded') {
      this.monitor.aimAt(this.memory.inEffect[at.prspos]);
      this.profile.goTo(this.memory.inEffect[at.prspos]);
    } else if (news === 'failed') {
      this.stop();
    }
  }

  stop(): void {
    this.core.search.cancel();
    this.profile.stop(this.state.activity === MOVE && this.memory.inEffect[this.at.stopt] === 0);
  }

  /** Drops the move, and puts the setpoint where the axis is. */
  abort(): void {
    this.core.search.cancel();
    this.state.activity = IDLE;
    this.profile.restAt(this.core.count.exact);
  }

  endIfArrived(): void {
    if (this.isIdle || this.profile.phase !== REST) return;
    this.state.activity = IDLE;
    this.core.search.finish();
  }

  publish(): void {
    const { values } = this.memory;
    const { at } = this;
    const { phase, direction } = this.profile;
    values[at.st_still] = this.isIdle ? 1 : 0;
    values[at.st_movdir] = direction < 0 ? 1 : 0;
    values[at.st_acc] = phase === SPEED_UP ? 1 : 0;
    values[at.st_vconst] = phase === CRUISE ? 1 : 0;
    values[at.st_dec] = phase >= SLOW_DOWN ? 1 : 0;
  }

  allowsWrite(slot: number, value: number): boolean {
    const { at, profile } = this;
    if (this.isIdle) return true;
    const { phase, style } = profile;
    if (slot === at.posit) return !(style.smoothDown === 1 && phase === ARRIVE);
    if (this.isRampSetting(slot)) return profile.canBrakeWith(this.rampTime(at.tdec, slot, value));
    if (slot === at.setvel) return !this.alwaysSmooth || !this.usesSetvel || phase === CRUISE || phase === PAUSE;
    if (slot !== at.setpos || !this.usesSetpos) return true;
    const target = this.core.withinLimits(value);
    return target === profile.target || this.canRetarget(target);
  }

  /** Whether the count can jump by `distance` while the target stays. */
  allowsShift(distance: number): boolean {
    const { profile } = this;
    if (this.isIdle) return true;
    return profile.isStopping ? !this.isBrakingSmoothly : this.canRetarget(profile.target - distance);
  }

  /** Carries a parameter's new value into the move under way. */
  written(slot: number): void {
    this.noteTopSpeed();
    if (this.isIdle) return;
    const { at, profile } = this;
    const { style } = profile;
    if (slot === at.setpos && this.usesSetpos) {
      const target = this.core.withinLimits(this.memory.inEffect[slot]);
      if (target === profile.target) return;
      this.monitor.aimAt(target);
      profile.goTo(target);
    } else if (slot === at.setvel && this.usesSetvel && style.speed !== this.speedIn(slot)) {
      style.speed = this.speedIn(slot);
      profile.revise(false);
    } else if (this.isRampSetting(slot)) {
      if (style.upTime === this.rampTime(at.tacc) && style.downTime === this.rampTime(at.tdec)) return;
      style.upTime = this.rampTime(at.tacc);
      style.downTime = this.rampTime(at.tdec);
      profile.revise(true);
    }
  }

  powerUp(): void {
    this.noteTopSpeed();
    this.profile.powerUp();
    this.abort();
  }

  private noteTopSpeed(): void {
    this.state.topSpeed = this.speedIn(this.at.maxvel);
  }

  private get usesSetpos(): boolean {
    return this.state.activity === MOVE && !this.profile.isStopping;
  }

  private get usesSetvel(): boolean {
    return this.state.activity !== SEARCH && !this.profile.isStopping;
  }

  private get isBrakingSmoothly(): boolean {
    const { phase, style } = this.profile;
    return style.smoothDown === 1 && phase >= (this.alwaysSmooth ? ARRIVE : SLOW_DOWN);
  }

  private canRetarget(target: number): boolean {
    return !this.isBrakingSmoothly && this.profile.canReach(target, this.profile.style.downTime);
  }

  /** Says why not. */
  private canMove(origin: Origin): boolean {
    if (!this.core.canCount(origin)) return false;
    if (this.topSpeed === 0) this.core.notices.cannotMove(this.at.maxvel, origin);
    return this.topSpeed > 0;
  }

  private begin(activity: number, target: number, speedSlot: number, origin: Origin): void {
    const { inEffect, values } = this.memory;
    const { at } = this;
    const { style } = this.profile;
    const shape = this.alwaysSmooth ? EPICYCLOIDAL : inEffect[at.ramptype];
    style.speed = this.speedIn(speedSlot);
    style.upTime = this.rampTime(at.tacc);
    style.downTime = this.rampTime(at.tdec);
    style.smoothUp = shape === EPICYCLOIDAL || shape === EPICYCLOIDAL_UP ? 1 : 0;
    style.smoothDown = shape === EPICYCLOIDAL || shape === EPICYCLOIDAL_DOWN ? 1 : 0;
    style.keepsTimes = activity === MOVE && inEffect[at.rtype] === 0 ? 1 : 0;
    style.reversalDelay = inEffect[at.tinv] * HUNDREDTH;
    style.grain = Math.min(1, this.core.count.resolution);
    if (style.speed === 0) this.core.notices.cannotMove(speedSlot, origin);
    if (style.speed > this.topSpeed) this.core.notices.tooFast(speedSlot, at.maxvel, origin);
    this.state.activity = activity;
    values[at.st_toll] = 0;
    this.profile.goTo(target);
  }

  private speedIn(slot: number): number {
    return Math.max(0, this.memory.inEffect[slot]) * this.core.feedback.speedUnit;
  }

  private isRampSetting(slot: number): boolean {
    const { at } = this;
    return slot === at.rampmode || slot === at.taccdec || slot === at.tacc || slot === at.tdec;
  }

  /** For the ramp that `separate` times when rampmode is 1, supposing that `changed` had `value`. */
  private rampTime(separate: number, changed = -1, value = 0): number {
    const { inEffect } = this.memory;
    const { rampmode, taccdec } = this.at;
    const slot = (changed === rampmode ? value : inEffect[rampmode]) === 0 ? taccdec : separate;
    const time = Math.max(0, changed === slot ? value : inEffect[slot]) * HUNDREDTH;
    return this.topSpeed > 0 ? time / this.topSpeed : 0;
  }
}
