/** To 1, 2 or 5 times a power of ten. */
export function roundUp(size: number): number {
  if (size <= 0) return 0;
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((factor) => factor * power >= size) ?? 10);
}

/** An Italian number pad has a comma. */
export function withDecimalPoint(text: string): string {
  return text.replace(/^(\s*-?\d*),(\d+\s*)$/, '$1.$2');
}
