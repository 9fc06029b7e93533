/** Endings that settle an open penult, most of the time. The first rule that fits holds. */
const OPEN_PENULTS: [ending: RegExp, isLong: boolean][] = [
  [/(?:^|[^n])(?:ibus|[bt]il(?:is|em|es|i|e)|(?:ss|ll|rr)im(?:[aeio]|ae|[aiou]s|[au]m))$|nibus$/, false],
  [
    /(?:[cgblp]ul(?:[aeio]|ae|[aiou]s|[au]m)|[mdg]in(?:is|em|es|i|e|um)|min[ao]|minus|(?<![aeo])iter|[^aeu]itur|(?:[uvsx]|[^t]i)er(?:it|int|at|ant|am|im|o))$/,
    false,
  ],
  [
    /(?:(?:temp|corp|pect|pign|lit|nem)or|(?:op|gen|scel|mun|uuln|lat|sid|pond|foed|fed)er)(?:is|[aeiu]|um)$/,
    false,
  ],
  [
    /(?:[ao]rum|ion(?:is|em|es|i|e|um)|(?:at|ut|os|ur|iu|iv)(?:[aeio]|ae|[aeiou]s|[aeu]m)|al(?:is|em|es|i|e)|[ts]or(?:is|em|es|i|e))$/,
    true,
  ],
  [
    /(?:[ae](?:mus|tis|tur|mur|bat|bant|bam|bit|bunt|bo)|ar(?:e|i|et|ent|em|is)|[aei][uv]it|a[uv]i|[uvsx]erunt|ir[ei]|[eo]r(?<=[lb]or)(?:is|em|e))$/,
    true,
  ],
];

/** Whether an open penult is long, if the word's ending tells. */
export const isPenultLong = (word: string): boolean | undefined =>
  OPEN_PENULTS.find(([ending]) => ending.test(word))?.[1];
