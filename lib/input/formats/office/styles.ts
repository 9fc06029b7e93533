// What the styles of Word and OpenDocument have in common.
const HEADING_NAME = /^(?:heading ?\d*|title|subtitle|(?:toc|contents) ?(?:\d+|heading))$/i;

export const isHeadingName = (name: string): boolean => HEADING_NAME.test(name);

/**
 * What a style amounts to with its ancestors, worked out once for each style. `derive` lays a style's own settings
 * over those that it inherits. Styles may form a circle.
 */
export function inheritance<Style, Settings>(
  parentOf: (style: Style) => Style | undefined,
  derive: (inherited: Settings, style: Style) => Settings,
  none: Settings,
): (style: Style | undefined) => Settings {
  const known = new Map<Style, Settings>();
  return (first) => {
    const unknown = new Set<Style>();
    let above = first;
    for (; above && !known.has(above) && !unknown.has(above); above = parentOf(above)) unknown.add(above);
    const farthestFirst = [...unknown].reverse();
    let settings = none;
    if (above) {
      const circle = farthestFirst.slice(0, farthestFirst.indexOf(above) + 1);
      settings = known.has(above) ? known.get(above)! : circle.reduce(derive, none);
    }
    for (const style of farthestFirst) known.set(style, (settings = derive(settings, style)));
    return settings;
  };
}
