// Where each declared name lives.
import { t } from '../../../language/i18n';
import { LIMITS } from '../../../language/limits';
import type { DataSymbol, TimerSymbol, VariableSymbol } from '../../../language/qcl/semantics/model';
import { kindOfType, storeAs } from '../../../language/qcl/values';
import type { Wiring } from '../../devices/wiring';
import type { StateStore } from '../../machine/state-store';
import { UserError } from '../../machine/user-error';
import type { Variable } from '../../machine/variable';
import { identify, isTerminal } from './symbols';
import { Terminal } from './terminal';
import { Timer, type Clock } from './timer';

/** A variable or an array: `cells` from `first` on. */
export class Region {
  readonly variable: Variable;

  constructor(
    readonly symbol: VariableSymbol,
    readonly cells: Int32Array | Float64Array,
    readonly first: number,
    /** Its place among the regions, which is how a CPU error remembers it. */
    readonly number: number,
  ) {
    const { type, dimensions } = symbol;
    this.variable = {
      ...identify(symbol),
      type,
      dimensions,
      read: (element) => cells[first + element],
      write: (element, value) => void (cells[first + element] = storeAs(type, value)),
    };
  }

  powerCycle(): void {
    if (!this.symbol.retentive) this.cells.fill(0, this.first, this.first + sizeOf(this.symbol));
  }
}

export type Storage = Region | Terminal | Timer;

export class Memory {
  readonly regions: Region[] = [];
  private readonly timers: Timer[] = [];
  private readonly bySymbol = new Map<DataSymbol, Storage>();

  constructor(symbols: readonly DataSymbol[], store: StateStore, wiring: Wiring, clock: Clock) {
    const variables = symbols.filter((symbol) => symbol.kind === 'variable');
    const stored = variables.filter((symbol) => !isTerminal(symbol));
    refuseTooMany(stored);
    const integers = stored.filter(isInteger);
    const floats = stored.filter((symbol) => !isInteger(symbol));
    this.layOut(integers, store.array(new Int32Array(totalSize(integers))));
    this.layOut(floats, store.cells(totalSize(floats)));
    for (const symbol of variables.filter(isTerminal)) this.bySymbol.set(symbol, new Terminal(symbol, wiring));
    const timers = symbols.filter((symbol) => symbol.kind === 'timer');
    const deadlines = store.cells(timers.length);
    for (const symbol of timers) {
      const timer = new Timer(symbol, deadlines, this.timers.length, clock);
      this.timers.push(timer);
      this.bySymbol.set(symbol, timer);
    }
  }

  storageOf(symbol: TimerSymbol): Timer;
  storageOf(symbol: VariableSymbol): Region | Terminal;
  storageOf(symbol: VariableSymbol | TimerSymbol): Storage;
  storageOf(symbol: VariableSymbol | TimerSymbol): Storage {
    const storage = this.bySymbol.get(symbol);
    if (!storage) throw new Error(`${symbol.name} is not of this project.`);
    return storage;
  }

  powerCycle(): void {
    for (const storage of [...this.regions, ...this.timers]) storage.powerCycle();
  }

  private layOut(symbols: readonly VariableSymbol[], cells: Region['cells']): void {
    let first = 0;
    for (const symbol of symbols) {
      const region = new Region(symbol, cells, first, this.regions.length);
      this.regions.push(region);
      this.bySymbol.set(symbol, region);
      first += sizeOf(symbol);
    }
  }
}

function isInteger(symbol: VariableSymbol): boolean {
  return kindOfType(symbol.type) === 'integer';
}

function sizeOf(symbol: VariableSymbol): number {
  return symbol.dimensions.reduce((product, size) => product * size, 1);
}

function totalSize(symbols: readonly VariableSymbol[]): number {
  return symbols.reduce((sum, symbol) => sum + sizeOf(symbol), 0);
}

function refuseTooMany(symbols: readonly VariableSymbol[]): void {
  const arrays = symbols.filter((symbol) => symbol.dimensions.length > 0);
  const total = totalSize(arrays);
  if (total <= LIMITS.arrayElements) return;
  const largest = arrays.reduce((best, symbol) => (sizeOf(symbol) > sizeOf(best) ? symbol : best));
  throw new UserError(
    t(
      'The arrays and data groups have {0} elements in all, past the limit of {1} that can be simulated. The largest is {2}.',
      total,
      LIMITS.arrayElements,
      largest.name,
    ),
  );
}
