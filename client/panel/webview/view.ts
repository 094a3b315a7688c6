import type { LiveState } from '../../../simulator/debug/protocol';

/** A part of the page that shows the machine's values. */
export interface View {
  readonly element: HTMLElement;
  /** What it needs in the next `update`. */
  expressions?(): readonly string[];
  /** The next round waits for a promise, so the page never asks faster than it can draw. */
  update(state: LiveState): void | Promise<void>;
}

/** Several views in one element. While that is a folded section, they ask for nothing. */
export function group(element: HTMLElement, views: readonly View[]): View {
  const shown = (): readonly View[] => (element instanceof HTMLDetailsElement && !element.open ? [] : views);
  return {
    element,
    expressions: () => shown().flatMap((view) => view.expressions?.() ?? []),
    update: async (state) => void (await Promise.all(shown().map(async (view) => view.update(state)))),
  };
}

/** Puts the views into the element, after what it has, and groups them there. */
export function filled(element: HTMLElement, views: readonly View[]): View {
  element.append(...views.map((view) => view.element));
  return group(element, views);
}
