/** The browser forgets which control had the focus when that moves to the code, as it does at every stop. */
export function rememberFocus(): void {
  let last: EventTarget | null = null;
  document.addEventListener('focusin', ({ target }) => (last = target));
  document.addEventListener('pointerdown', () => (last = document.activeElement), true);
  const restore = (): void => {
    if (document.activeElement === document.body && last instanceof HTMLElement) last.focus({ preventScroll: true });
  };
  // A click or a Tab into the page chooses its own control first.
  window.addEventListener('focus', () => setTimeout(restore));
}
