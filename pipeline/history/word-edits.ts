import { diffArrays } from 'diff';

const CONTEXT_WORDS = 3;
/** The search takes the square of this. Past it, all from the first difference to the last counts as one edit. */
const MOST_WORDS_CHANGED = 2000;

export interface WordEdit {
  /** In the later text. */
  line: number;
  before: string;
  removed: string;
  added: string;
  after: string;
}

/** The places where two texts differ in more than their spacing. */
export function wordEdits(first: string, second: string): WordEdit[] {
  const old = first.match(/\S+/g) ?? [];
  const now: string[] = [];
  const lines: number[] = [];
  second.split(/\r\n?|\n/).forEach((text, line) => {
    for (const word of text.match(/\S+/g) ?? []) lines[now.push(word) - 1] = line + 1;
  });
  const shorter = Math.min(old.length, now.length);
  let start = 0;
  while (start < shorter && old[start] === now[start]) start++;
  let end = 0;
  while (end < shorter - start && old.at(-1 - end) === now.at(-1 - end)) end++;
  const [removed, added] = [old, now].map((words) => words.slice(start, words.length - end));
  const parts = diffArrays(removed, added, { maxEditLength: MOST_WORDS_CHANGED }) ?? [
    { value: removed, removed: true, added: false },
    { value: added, removed: false, added: true },
  ];

  const edits: { from: number; to: number; removed: string }[] = [];
  let place = start;
  for (const part of parts) {
    if ((part.removed || part.added) && edits.at(-1)?.to !== place)
      edits.push({ from: place, to: place, removed: '' });
    if (part.removed) edits.at(-1)!.removed = part.value.join(' ');
    else place += part.value.length;
    if (part.added) edits.at(-1)!.to = place;
  }
  return edits.map(({ from, to, ...edit }) => ({
    line: lines[from] ?? lines.at(-1) ?? 1,
    before: now.slice(Math.max(0, from - CONTEXT_WORDS), from).join(' '),
    ...edit,
    added: now.slice(from, to).join(' '),
    after: now.slice(to, to + CONTEXT_WORDS).join(' '),
  }));
}
