// The spellings in which medieval scribes, and their editors, differ. The order matters: ph before h, for one.
const RULES: [RegExp, string][] = [
  [/[ao]e/g, 'e'],
  [/y/g, 'i'],
  [/michi/g, 'mihi'],
  [/nichil/g, 'nihil'],
  [/ci(?=[aeiou])/g, 'ti'],
  [/ph/g, 'f'],
  [/h/g, ''],
  [/k/g, 'c'],
  [/m(?=[qcdtf])/g, 'n'],
  [/mpn/g, 'mn'],
  [/([b-df-hj-np-tv-xz])\1+/g, '$1'],
];

/** Takes lower case. One rule can make work for an earlier one (trahere, traere), so they run until none applies. */
export function levelSpelling(text: string): string {
  const levelled = RULES.reduce((spelt, [pattern, replacement]) => spelt.replace(pattern, replacement), text);
  return levelled === text ? text : levelSpelling(levelled);
}
