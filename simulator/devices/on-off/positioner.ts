import type { Command } from '../../../language/catalogue/description';
import { TwoSpeedDrive } from '../../plants/drives';
import type { Origin } from '../device';
import { terminalsOf, type Model, type ModelContext, type OutputClaim } from '../model';
import { ModelPart } from '../model-part';
import { PositionerCore } from '../positioner/core';
import { Outputs } from './outputs';
import { Sequence } from './sequence';

/** OOPOS2. */
export class OnOffPositioner extends ModelPart implements Model {
  readonly claim: OutputClaim;
  private readonly core: PositionerCore;
  private readonly outputs: Outputs;
  private readonly sequence: Sequence;
  private readonly drive: TwoSpeedDrive;
  private readonly at;

  constructor(context: ModelContext) {
    super(context);
    const terminals = terminalsOf(context, 'output');
    // The last is the brake, which stays with its axis.
    const motionOutputs = terminals.slice(0, -1);
    const canDrive = [0, 1, 3].some((index) => terminals[index].address !== undefined);
    this.core = new PositionerCore(context, motionOutputs, canDrive, 1);
    this.claim = this.core.claim;
    this.outputs = new Outputs(context, terminals);
    this.sequence = new Sequence(context, this.core, this.outputs);
    const [forward, backward, direction, motion, slow] = motionOutputs.map(({ line, address }) =>
      address !== undefined || this.core.isVirtual ? line : undefined,
    );
    this.drive = new TwoSpeedDrive(context.plant, { forward, backward, direction, motion, slow });
    this.at = context.memory.slots('st_init', 'delta');
  }

  step(): void {
    this.core.step(this.drive);
  }

  sense(time: number): void {
    this.core.feedback.sample(time);
    this.outputs.passSample();
    this.sequence.sense(this.core.search.watch());
  }

  act(): void {
    if (this.values[this.at.st_init] === 0) return;
    this.sequence.steer();
    this.outputs.publish(this.core.ownsOutputs);
  }

  written(slot: number): void {
    this.core.noteWrite(slot);
  }

  accepted(command: Command, origin: Origin): void {
    const { core, sequence } = this;
    const { name } = command;
    core.noteCommand(command, origin);
    switch (name) {
      case 'START':
        sequence.start(origin);
        break;
      case 'STOP':
        sequence.stop();
        break;
      case 'PRESET':
        sequence.preset(origin);
        break;
      case 'MANSFW':
      case 'MANFFW':
        sequence.jog(1, name === 'MANSFW', origin);
        break;
      case 'MANSBW':
      case 'MANFBW':
        sequence.jog(-1, name === 'MANSBW', origin);
        break;
      case 'REGOFF':
        this.release();
        break;
      case 'DELCNT':
        core.count.add(this.inEffect[this.at.delta]);
        break;
    }
  }

  powerUp(): void {
    this.core.powerUp();
    this.sequence.powerUp();
    this.outputs.powerUp();
  }

  /** Leaves no motor running, but does not touch outputs that another device may be using by now. */
  private release(): void {
    const wasDriving = this.outputs.isDriving;
    this.sequence.stop();
    if (wasDriving) this.outputs.publish(true);
  }
}
