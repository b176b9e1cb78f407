/** Makes the preview's frame pass for a phone of its own, which keeps nothing and disturbs nobody. */
export function passForPhone(): void {
  // The game keeps its plays and its wallet in memory where there is no storage.
  Object.defineProperty(window, 'localStorage', { value: null });
  Object.defineProperty(window, 'screen', {
    get: () => ({ width: innerWidth, height: innerHeight }),
  });
  const matchMedia = window.matchMedia.bind(window);
  window.matchMedia = (query) => matchMedia(query === '(pointer: coarse)' ? 'all' : query);
  // A frame shares its history and its focus with the studio, where somebody may be typing.
  history.pushState = () => undefined;
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
}
