import { textWidth } from './width.js';

const GAP = 4;
const LINE = 14;

/** Leaves every second, third or later tick label of a drawn plot, where they would run together. */
export function thinTicks(plot: Element): void {
  for (const axis of ['x', 'y'] as const) {
    const labels = Array.from(plot.querySelectorAll(`[aria-label="${axis}-axis tick label"] text`));
    // Each facet has an axis of its own.
    for (const facet of new Set(labels.map(({ parentNode }) => parentNode))) {
      const ticks = labels
        .filter(({ parentNode }) => parentNode === facet)
        .map((label) => ({
          label,
          at: Number(/\((.*),(.*)\)/.exec(label.getAttribute('transform')!)![axis === 'x' ? 1 : 2]),
          extent: axis === 'x' ? textWidth(label.textContent) + GAP : LINE,
        }));
      // On an axis of ratios, 1 must stay.
      const anchor = Math.max(
        0,
        ticks.findIndex(({ label }) => label.textContent === '1'),
      );
      const every = (step: number): typeof ticks => ticks.filter((_, at) => (at - anchor) % step === 0);
      const isCrowded = (some: typeof ticks): boolean =>
        some
          .slice(1)
          .some(({ at, extent }, last) => Math.abs(at - some[last].at) < (extent + some[last].extent) / 2);
      let step = 1;
      while (isCrowded(every(step))) step++;
      const kept = every(step);
      for (const tick of ticks) if (!kept.includes(tick)) tick.label.remove();
    }
  }
}
