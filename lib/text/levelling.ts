// The spellings in which medieval scribes, and their editors, differ. The order matters: ph before h, for one.
const RULES: [RegExp, string][] = [
  // A whole run at once, or each of its letters would take another round.
  [/[ao](?<![ao]{2})[ao]*e/g, 'e'],
  [/y/g, 'i'],
  [/michi/g, 'mihi'],
  [/nichil/g, 'nihil'],
  [/ci(?=[aeiou])/g, 'ti'],
  [/ph/g, 'f'],
  [/h/g, ''],
  [/k/g, 'c'],
  [/m(?=[qcdtf])/g, 'n'],
  [/mpn/g, 'mn'],
  [/([b-df-hj-np-tv-xz])(?=\1)/g, ''],
];

const ANY_RULE = new RegExp(RULES.map(([{ source }]) => source).join('|'));

/** Takes lower case. One rule can make work for an earlier one (trahere, traere), so they run until none applies. */
export function levelSpelling(text: string): string {
  const once = RULES.reduce((spelt, [pattern, replacement]) => spelt.replace(pattern, replacement), text);
  // No rule reaches over a blank, so only the few words that still need it are taken again.
  let levelled = '';
  let rest = once;
  for (let at; (at = rest.search(ANY_RULE)) >= 0;) {
    const start = rest.lastIndexOf(' ', at) + 1;
    const end = rest.indexOf(' ', at) + 1 || rest.length;
    levelled += rest.slice(0, start) + levelSpelling(rest.slice(start, end));
    rest = rest.slice(end);
  }
  return levelled + rest;
}
