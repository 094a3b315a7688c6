/** Splits at CRLF, LF and CR, as editors do. A byte-order mark is no part of the first line. */
export function splitLines(text: string): string[] {
  return (text.charCodeAt(0) === 0xfeff ? text.slice(1) : text).split(/\r\n|\n|\r/);
}

/** White space, what looks like it when pasted from a manual, and the Ctrl-Z with which DOS editors close a file. */
export function isBlank(code: number): boolean {
  if (code <= 32) return code === 32 || code === 9 || code === 11 || code === 12 || code === 26;
  return (
    code === 0xa0 ||
    (code >= 0x2000 && code <= 0x200d) ||
    code === 0x202f ||
    code === 0x2060 ||
    code === 0x3000 ||
    code === 0xfeff
  );
}

/** Text has no zero byte, but as padding at its end. */
export function isBinary(text: string): boolean {
  const zero = text.indexOf('\0');
  for (let index = zero; zero >= 0 && index < text.length; index++) {
    if (text[index] !== '\0' && !isBlank(text.charCodeAt(index))) return true;
  }
  return false;
}

/** Where the text before `end` stops, without its blanks and the zero bytes with which some tools pad a file. */
export function endOfText(line: string, end = line.length): number {
  while (end > 0 && (line[end - 1] === '\0' || isBlank(line.charCodeAt(end - 1)))) end--;
  return end;
}
