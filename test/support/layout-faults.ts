/**
 * Runs in the page. Lists text that is cut off, spills out of its box or lies on something else, and
 * buttons under 44 px. Text that scrolls is fine, and so is an ellipsis if `mayShorten` is set.
 */
export function layoutFaults({ mayShorten }) {
  const root = document.querySelector('.loading') ?? document.querySelector('.stage');
  const turnedPart = root.querySelector('.loading-content') ?? root;
  const isTurned = new DOMMatrix(getComputedStyle(turnedPart).transform).b > 0.1;
  const faults = [];
  const name = (node) => (node.ariaLabel || node.textContent || node.tagName).slice(0, 30);
  const isShown = (element) =>
    element.checkVisibility({ visibilityProperty: true }) && !element.closest('.unseen, .toast');

  // Each box is a span along the lines of text, and a span across them.
  const toBox = ({ left, right, top, bottom }) =>
    isTurned
      ? { along: [top, bottom], across: [left, right] }
      : { along: [left, right], across: [top, bottom] };
  const shared = ([a, b], [c, d]) => [Math.max(a, c), Math.min(b, d)];
  const length = ([from, to]) => to - from;

  /** What can be seen of a box, once each ancestor has clipped it. */
  function clip(node, box) {
    for (let parent = node.parentElement; root.contains(parent); parent = parent.parentElement) {
      const style = getComputedStyle(parent);
      const isFrame = parent.matches('button, a') || style.backgroundColor !== 'rgba(0, 0, 0, 0)';
      if (style.overflowY === 'visible' && !isFrame) continue;
      const limit = toBox(parent.getBoundingClientRect());
      // On a slant, the hidden end of a shortened line also lies above or below its box.
      const isShortened =
        mayShorten && style.textOverflow === 'ellipsis' && parent.scrollWidth > parent.clientWidth;
      const mayCut = {
        along: isShortened,
        across:
          isShortened ||
          style.overflowY === 'auto' ||
          (mayShorten && style.webkitLineClamp !== 'none'),
      };
      for (const axis of ['along', 'across']) {
        const kept = shared(box[axis], limit[axis]);
        if (length(kept) < length(box[axis]) - 1 && !mayCut[axis])
          faults.push(`"${name(node)}" does not fit in ${parent.className || parent.tagName}`);
        if (length(kept) <= 0) return [];
        box[axis] = kept;
      }
    }
    return [{ node, box }];
  }

  const parts = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    if (!node.data.trim() || !isShown(node.parentElement)) continue;
    const range = new Range();
    range.selectNode(node);
    for (const rect of range.getClientRects()) {
      const { along, across } = toBox(rect);
      // A font's box is taller than its letters.
      const slack = length(across) * 0.2;
      parts.push(...clip(node, { along, across: [across[0] + slack, across[1] - slack] }));
    }
  }
  for (const element of [...root.querySelectorAll('button, a, img')].filter(isShown)) {
    const rect = element.getBoundingClientRect();
    // A link within a sentence is as high as its line.
    if (element.matches('p a')) continue;
    if (!element.matches('img') && Math.min(rect.width, rect.height) < 44)
      faults.push(`"${name(element)}" is too small to touch`);
    parts.push(...clip(element, toBox(rect)));
  }

  // What lies under a dialog's scrim is meant to be covered.
  const layer = (node) => !!node.parentElement.closest('.hud') && !!root.querySelector('.scrim');
  // The words of one label are one text, though on a slant their boxes meet.
  const whole = (node) => node.parentElement.closest('.fit > span')?.parentElement ?? node;
  parts.forEach((a, index) => {
    for (const b of parts.slice(index + 1)) {
      if (
        whole(a.node).contains(b.node) ||
        b.node.contains(a.node) ||
        layer(a.node) !== layer(b.node)
      )
        continue;
      if (['along', 'across'].every((axis) => length(shared(a.box[axis], b.box[axis])) > 1))
        faults.push(`"${name(a.node)}" overlaps "${name(b.node)}"`);
    }
  });
  return [...new Set(faults)];
}
