const CHUNK = 4096;
/** The ms that one minimum and maximum stand for, once the samples themselves have gone. */
export const COARSE_STEP = 128;
/** Just under 70 minutes. */
const MOST_CHUNKS = 1024;

interface Chunk {
  /** A minimum and a maximum for each coarse step. */
  readonly extremes: number[];
  /** One number if all are the same. */
  samples?: Float64Array | Float32Array | number;
  /** The samples before this index are not known. */
  exactFrom: number;
}

export interface Extremes {
  min: number;
  max: number;
}

/** One value for each ms, in bounded memory: the newest exactly, the older as extremes. NaN is "not recorded". */
export class Recording {
  private sealed: Chunk[] = [];
  private readonly buffer = new Float64Array(CHUNK);
  private open: Chunk = { extremes: [], samples: this.buffer, exactFrom: 0 };
  /** The time of the buffer's first sample. */
  private openStart = 0;
  private filled = 0;
  private bytes = 0;
  /** Dropped samples, whose memory the next chunk takes over: allocating it anew keeps the collector busy. */
  private spare?: Float32Array;
  /** What the sealed chunks' samples may take. */
  budget = Infinity;

  constructor(firstTime: number) {
    this.startAt(firstTime);
  }

  get start(): number {
    return this.openStart - this.sealed.length * CHUNK;
  }

  /** The time of the next sample. */
  get next(): number {
    return this.openStart + this.filled;
  }

  /** From when on every sample is still known. */
  get exactStart(): number {
    const chunks = [...this.sealed, this.open];
    const index = chunks.findLastIndex((chunk) => chunk.exactFrom > 0);
    return index < 0 ? this.start : this.start + index * CHUNK + chunks[index].exactFrom;
  }

  push(value: number): void {
    this.buffer[this.filled++] = value;
    if (this.filled === CHUNK) this.seal();
  }

  /** Forgets the samples from `time` on. */
  cut(time: number): void {
    if (time >= this.next) return;
    if (time < this.start) return this.startAt(time);
    while (time < this.openStart) this.reopen();
    this.filled = time - this.openStart;
    this.open.exactFrom = Math.min(this.open.exactFrom, this.filled);
  }

  at(time: number): number {
    if (time < this.start || time >= this.next) return NaN;
    const { samples, exactFrom } = this.chunkAt(time);
    if (samples === undefined || time % CHUNK < exactFrom) return NaN;
    return typeof samples === 'number' ? samples : samples[time % CHUNK];
  }

  /** Widens `extremes` to hold the samples from `from` up to, but not including, `to`. */
  widen(extremes: Extremes, from: number, to: number): void {
    const end = Math.min(to, this.next);
    for (let time = Math.max(from, this.start); time < end;) {
      const chunk = this.chunkAt(time);
      const index = time % CHUNK;
      const count = Math.min(end - time, COARSE_STEP - (index % COARSE_STEP));
      const coarse = index < chunk.exactFrom || (count === COARSE_STEP && chunk !== this.open);
      if (coarse && chunk.extremes.length > 0) {
        const pair = 2 * Math.floor(index / COARSE_STEP);
        extremes.min = Math.min(extremes.min, chunk.extremes[pair]);
        extremes.max = Math.max(extremes.max, chunk.extremes[pair + 1]);
      } else if (typeof chunk.samples === 'number') {
        if (chunk.samples < extremes.min) extremes.min = chunk.samples;
        if (chunk.samples > extremes.max) extremes.max = chunk.samples;
      } else if (chunk.samples) {
        widenBySamples(extremes, chunk.samples, index, index + count);
      }
      time += count;
    }
  }

  private chunkAt(time: number): Chunk {
    return time >= this.openStart ? this.open : this.sealed[Math.floor((time - this.start) / CHUNK)];
  }

  private startAt(time: number): void {
    this.sealed = [];
    this.bytes = 0;
    this.filled = time % CHUNK;
    this.openStart = time - this.filled;
    this.open = { extremes: [], samples: this.buffer.fill(NaN), exactFrom: this.filled };
  }

  private seal(): void {
    const extremes: number[] = [];
    for (let index = 0; index < CHUNK; index += COARSE_STEP) {
      const pair = { min: Infinity, max: -Infinity };
      if (index < this.open.exactFrom) this.widen(pair, this.openStart + index, this.openStart + index + 1);
      widenBySamples(pair, this.buffer, index, index + COARSE_STEP);
      extremes.push(pair.min, pair.max);
    }
    const chunk: Chunk = { extremes, samples: compact(this.buffer, this.spare), exactFrom: this.open.exactFrom };
    if (chunk.samples === this.spare) this.spare = undefined;
    this.sealed.push(chunk);
    this.bytes += bytesOf(chunk);
    this.open = { extremes: [], samples: this.buffer, exactFrom: 0 };
    this.openStart += CHUNK;
    this.filled = 0;
    if (this.sealed.length > MOST_CHUNKS) this.bytes -= bytesOf(this.sealed.shift());
    if (this.bytes > this.budget) this.dropOldSamples();
  }

  private dropOldSamples(): void {
    for (const chunk of this.sealed) {
      if (this.bytes <= this.budget) return;
      this.bytes -= bytesOf(chunk);
      if (chunk.samples instanceof Float32Array) this.spare = chunk.samples;
      chunk.samples = undefined;
      chunk.exactFrom = CHUNK;
    }
  }

  private reopen(): void {
    const [chunk] = this.sealed.splice(-1);
    this.bytes -= bytesOf(chunk);
    if (typeof chunk.samples === 'object') this.buffer.set(chunk.samples);
    else this.buffer.fill(chunk.samples ?? NaN);
    this.open = { ...chunk, samples: this.buffer };
    this.openStart -= CHUNK;
  }
}

function widenBySamples(extremes: Extremes, samples: Float64Array | Float32Array, from: number, to: number): void {
  let { min, max } = extremes;
  for (let index = from; index < to; index++) {
    const value = samples[index];
    if (value < min) min = value;
    if (value > max) max = value;
  }
  extremes.min = min;
  extremes.max = max;
}

function bytesOf(chunk: Chunk | undefined): number {
  return typeof chunk?.samples === 'object' ? chunk.samples.byteLength : 0;
}

/** The smallest form that loses nothing. */
function compact(samples: Float64Array, spare: Float32Array | undefined): Chunk['samples'] {
  let index = 1;
  while (index < CHUNK && samples[index] === samples[0]) index++;
  if (index === CHUNK) return samples[0];
  const singles = spare ?? new Float32Array(CHUNK);
  for (index = 0; index < CHUNK; index++) {
    singles[index] = samples[index];
    if (singles[index] !== samples[index]) return samples.slice();
  }
  return singles;
}
