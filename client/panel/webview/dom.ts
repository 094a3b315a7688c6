// The page is built only through these, so a name or a comment can never become markup.

type Attributes = Readonly<Record<string, string | number | undefined>>;
type Child = Node | string | undefined | false;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) setAttribute(made, name, value);
  made.append(...children.filter((child) => child !== undefined && child !== false));
  return made;
}

/** Like `setText`, it leaves the page alone when nothing has changed, which is most of the time. */
export function setAttribute(target: Element, name: string, value: string | number | boolean | undefined): void {
  if (value === undefined) target.removeAttribute(name);
  else if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
}

export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

export function icon(name: string): HTMLElement {
  return element('span', { class: `codicon codicon-${name}`, 'aria-hidden': 'true' });
}

export function button(attributes: Attributes, act: () => void, ...children: Child[]): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, ...children);
  made.addEventListener('click', () => made.ariaDisabled !== 'true' && act());
  // Enter acts when it is let go, as Space does. Held, it would repeat into the code to which a stop moves the focus.
  let entered = false;
  made.addEventListener('keydown', (event) => (entered = event.key === 'Enter') && event.preventDefault());
  made.addEventListener('keyup', () => {
    if (entered) made.click();
    entered = false;
  });
  return made;
}

export function iconButton(name: string, label: string, act: () => void): HTMLButtonElement {
  return button({ class: 'tool', title: label, 'aria-label': label }, act, icon(name));
}

/** A button that was really disabled would lose the keyboard's focus, and one is so for a moment at every step. */
export function setEnabled(target: HTMLButtonElement, enabled: boolean): void {
  setAttribute(target, 'aria-disabled', !enabled);
}

export function select(label: string, options: Readonly<Record<string, string>>): HTMLSelectElement {
  const items = Object.entries(options).map(([value, text]) => element('option', { value }, text));
  return element('select', { title: label, 'aria-label': label }, ...items);
}

export function onEnter(target: HTMLElement, act: () => void): void {
  target.addEventListener('keydown', ({ key }) => key === 'Enter' && act());
}

/** A part of the page that folds away. */
export function section(name: string, title: Child, ...children: Child[]): HTMLDetailsElement {
  const summary = element('summary', {}, icon('chevron-right'), element('h2', {}, title));
  return element('details', { class: `section ${name}`, open: '' }, summary, ...children);
}

/** Puts something at a share of its parent's width. The security policy forbids a style attribute, but not this. */
export function place(target: HTMLElement, share: number | undefined, endShare?: number): void {
  target.hidden = share === undefined;
  if (share === undefined) return;
  target.style.left = `${(100 * share).toFixed(2)}%`;
  if (endShare !== undefined) target.style.width = `${(100 * (endShare - share)).toFixed(2)}%`;
}
