/**
 * Keeps the page where it is, and returns its own undo. The page's styles are not touched, since
 * `overflow: hidden` would move its layout. This is for what `overscroll-behavior` in host.css
 * leaves: the page's scroll bar, keys in most browsers, and everything before Safari 16.
 */
export function holdPage(dialog: HTMLElement): () => void {
  const { scrollX: left, scrollY: top } = window;
  const { href } = location;
  function putBack(): void {
    // The router's next page has a position of its own.
    if (location.href === href) scrollTo({ left, top, behavior: 'instant' });
  }
  // Ctrl and the wheel zoom.
  const cancel = (event: Event): unknown => (event as WheelEvent).ctrlKey || event.preventDefault();
  for (const type of ['wheel', 'touchmove'])
    dialog.addEventListener(type, cancel, { passive: false });
  // A phone scrolls the page to keep a field of the game above its keyboard.
  if (!matchMedia('(pointer: coarse)').matches) addEventListener('scroll', putBack);
  return () => {
    removeEventListener('scroll', putBack);
    putBack();
  };
}
