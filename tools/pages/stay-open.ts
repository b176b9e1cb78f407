/**
 * Keeps a dev page open when campaign.json or a resource changes, and calls `onChange` in place of
 * the reload. A change to the code still reloads it.
 */
export function stayOpen(onChange?: () => void): void {
  import.meta.hot?.on('vite:beforeFullReload', (payload) => {
    if (payload.path) return;
    // Vite has no way to cancel a reload, but it skips one that is meant for another page.
    payload.path = '/another-page.html';
    onChange?.();
  });
}
