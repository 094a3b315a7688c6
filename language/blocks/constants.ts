// What is known of a value before the program runs.
import { operate } from './board';
import type { BlockProgram } from './program';
import type { Calculation, Operand } from './syntax/ast';

/** The value of a literal, or of a variable that only the file's load lines set. */
export function constantOf({ loaded, changing }: BlockProgram, operand: Operand | undefined): number | undefined {
  if (operand?.kind === 'literal') return operand.value;
  if (operand?.kind !== 'variable') return undefined;
  const atLoad = loaded.readings.get(operand);
  const reading = atLoad ?? (changing.has(operand.index) ? undefined : loaded.variables.get(operand.index));
  return reading?.certain ? reading.value : undefined;
}

export function resultOf(program: BlockProgram, { first, operator, second }: Calculation): number | undefined {
  const a = constantOf(program, first);
  if (!operator || a === undefined) return a;
  const b = constantOf(program, second);
  return b === undefined || (operator === '/' && b === 0) ? undefined : operate(operator, a, b);
}
