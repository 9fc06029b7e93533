/** Indented, but with each list of numbers on one line. No string can match, since JSON escapes its line ends. */
export function readableJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 1).replace(/\[\n[-+.\de,\s]+\]/g, (list) => list.replace(/\s+/g, ''))}\n`;
}
