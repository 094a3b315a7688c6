import type { ModelContext } from './model';

/** A piece of a model, with what it reads on every tick at hand. */
export abstract class ModelPart {
  protected readonly values: Float64Array;
  protected readonly inEffect: Float64Array;
  protected readonly sampleTime: number;

  constructor({ memory, sampleTime }: ModelContext) {
    this.values = memory.values;
    this.inEffect = memory.inEffect;
    this.sampleTime = sampleTime;
  }
}
