const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

/** XML has no way at all to hold most control characters or half a surrogate pair, so those become U+FFFD. */
export function escapeXml(text: string): string {
  return text
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** The attributes are escaped here. `content` is markup: one string stays on the line, and a list gets a line each. */
export function tag(
  name: string,
  attributes: Readonly<Record<string, string | number>>,
  content: string | readonly string[] = [],
): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`);
  const start = `<${name}${written.join('')}`;
  if (typeof content === 'string') return `${start}>${content}</${name}>`;
  return content.length === 0 ? `${start}/>` : [`${start}>`, ...content, `</${name}>`].join('\n');
}
