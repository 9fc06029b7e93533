// What the styles of Word and OpenDocument have in common.
const HEADING_NAME = /^(?:heading ?\d*|title|subtitle|(?:toc|contents) ?(?:\d+|heading))$/i;
/** Far more than any document has, and it bounds the work on one that has a chain of thousands. */
const LONGEST_LINEAGE = 1000;

export const isHeadingName = (name: string): boolean => HEADING_NAME.test(name);

/** A style and its ancestors, nearest first, and each once even if they form a circle. */
export function lineage<Style>(
  first: Style | undefined,
  parentOf: (style: Style) => Style | undefined,
): Style[] {
  const styles = new Set<Style>();
  for (
    let style = first;
    style && !styles.has(style) && styles.size < LONGEST_LINEAGE;
    style = parentOf(style)
  )
    styles.add(style);
  return [...styles];
}
