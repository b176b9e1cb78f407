/**
 * Sets `data-pointer` from a tap or a click until the next key, so that CSS can hide the focus ring.
 * Chrome 80 and iOS 14 have no `:focus-visible`.
 */
export function followPointer(root: HTMLElement): void {
  for (const type of ['pointerdown', 'keydown'])
    addEventListener(type, () => root.toggleAttribute('data-pointer', type !== 'keydown'), true);
}
