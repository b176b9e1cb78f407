/** Makes the preview's frame pass for a phone of its own, which keeps nothing and disturbs nobody. */
export function passForPhone(): void {
  // The game keeps its plays and its wallet in memory where there is no storage.
  Object.defineProperty(window, 'localStorage', { value: null });
  Object.defineProperty(window, 'screen', {
    get: () => ({ width: innerWidth, height: innerHeight }),
  });
  const matchMedia = window.matchMedia.bind(window);
  window.matchMedia = (query) => matchMedia(query === '(pointer: coarse)' ? 'all' : query);
  // Until the game has opened and gets play money, it would tell a reward server of its visit.
  const fetch = window.fetch.bind(window);
  if (import.meta.env.VITE_API_URL) {
    window.fetch = (url, options) =>
      String(url).includes('/api/')
        ? Promise.reject(new TypeError('The preview has no server.'))
        : fetch(url, options);
  }
  // A frame shares its history and its focus with the studio, where somebody may be typing.
  history.pushState = () => undefined;
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
}
