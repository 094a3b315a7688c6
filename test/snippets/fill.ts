/** A snippet's text with each placeholder's default, and `body` where the cursor ends. */
export function fill(text: string, body = ''): string {
  const values = new Map([['0', body]]);
  return text.replace(/\$\{(\d+)(?::([^}]*)|\|([^,|]*)[^}]*)\}|\$(\d+)/g, (_, stop, given, choice, mirror) => {
    if (!mirror) values.set(stop, given ?? choice);
    return values.get(stop ?? mirror)!;
  });
}
