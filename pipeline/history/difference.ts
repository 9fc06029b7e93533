// How two runs differ: in their texts, settings and code, and then in what came out.
import path from 'node:path';
import type { RunRecord } from '../../schemas/source/history.js';
import { type Quantity, RANKS } from '../../schemas/source/numbers.js';
import { canonical } from '../files/hash.js';
import type { OpenedRun } from './opened-run.js';
import { type WordEdit, wordEdits } from './word-edits.js';

type RunFile = RunRecord['files'][number];

export interface TextChange {
  file: string;
  change: 'edited' | 'added' | 'deleted' | 'renamed';
  /** Its earlier name. */
  from?: string;
  /** If both wordings are at hand. */
  edits?: WordEdit[];
}

/** One that only one run has is null in the other. */
export interface Move extends Pick<Quantity, 'id' | 'label' | 'rank'> {
  before: Quantity['value'];
  after: Quantity['value'];
  printed: { before?: string; after?: string };
}

export interface Difference {
  /** Whether the results have the same bytes. */
  same: boolean;
  texts: TextChange[];
  settings: { key: string; before: unknown; after: unknown }[];
  /** Whether it differs; null if a run does not tell. */
  code: boolean | null;
  /** The most important first. */
  numbers: Move[];
  /** What could not be compared. */
  notes: string[];
}

/** Without `wordsOf`, which gives a file's text, no edit is looked for. */
export function differenceOf(
  first: OpenedRun,
  second: OpenedRun,
  wordsOf?: (file: string, bytes: Uint8Array) => string | undefined,
): Difference {
  const [before, after] = [first, second].map(({ record }) => record);
  const partial = [first, second].filter(({ complete }) => !complete);
  const early = [first, second].filter(({ record }) => !record);
  const editsOf = (old: RunFile, now: RunFile): WordEdit[] | undefined => {
    const texts = [old, now].map((file) => {
      const bytes = wordsOf && (first.content(file) ?? second.content(file));
      return bytes && wordsOf(file.file, bytes);
    });
    return texts.includes(undefined) ? undefined : wordEdits(texts[0]!, texts[1]!);
  };
  const texts =
    before && after
      ? changedFiles(before.files, after.files, editsOf)
      : changedDocuments(first.texts, second.texts);
  const settings =
    before && after
      ? [before, after].map(({ study, choice }) => ({ ...study, chosen: choice }))
      : [first.settings, second.settings];
  // What a partial run did not read or compute has not gone.
  const isTold = (isInFirst: boolean, isInSecond: boolean): boolean =>
    (isInFirst || first.complete) && (isInSecond || second.complete);
  return {
    same: first.digest === second.digest,
    texts: texts.filter(({ change }) => isTold(change !== 'added', change !== 'deleted')),
    settings: settings[0] && settings[1] ? changedSettings(settings[0], settings[1]) : [],
    code:
      before && after
        ? Object.entries(before.code).some(([bundle, hash]) => (after.code[bundle] ?? hash) !== hash)
        : null,
    numbers: moves(first.numbers, second.numbers).filter(({ printed }) =>
      isTold(printed.before !== undefined, printed.after !== undefined),
    ),
    notes: [
      ...partial.map(({ label }) => `${label} is a partial run, so only what it has is compared.`),
      ...early.map(
        ({ label }) =>
          `${label} is from an earlier release, which kept no texts and did not name its code. Only its corpora are compared, by their digests and counts of words${settings.some((each) => !each) ? ', and not the settings' : ''}.`,
      ),
    ],
  };
}

/** Files are paired by their paths; those that remain by their content, and then by their names. */
function changedFiles(
  before: RunFile[],
  after: RunFile[],
  editsOf: (old: RunFile, now: RunFile) => WordEdit[] | undefined,
): TextChange[] {
  const nameOf = ({ file }: RunFile): string => path.posix.basename(file);
  const left = new Set(before);
  const partners = new Map<RunFile, RunFile>();
  for (const keyOf of [
    ({ file }: RunFile) => file,
    (each: RunFile) => each.sha256 + nameOf(each),
    ({ sha256 }: RunFile) => sha256,
    nameOf,
  ]) {
    const byKey = new Map(Array.from(left, (old) => [keyOf(old), old]));
    for (const now of after) {
      const old = !partners.has(now) && byKey.get(keyOf(now));
      if (old && left.delete(old)) partners.set(now, old);
    }
  }
  return [
    ...after.flatMap((now): TextChange[] => {
      const old = partners.get(now);
      if (!old) return [{ file: now.file, change: 'added' }];
      const from = old.file === now.file ? undefined : old.file;
      if (old.sha256 !== now.sha256)
        return [{ file: now.file, change: 'edited', from, edits: editsOf(old, now) }];
      return from ? [{ file: now.file, change: 'renamed', from }] : [];
    }),
    ...Array.from(left, ({ file }): TextChange => ({ file, change: 'deleted' })),
  ];
}

/** A corpus is named only if none of its documents shows what changed. */
function changedDocuments(before: Record<string, string>, after: Record<string, string>): TextChange[] {
  const changed = Object.keys({ ...before, ...after }).filter((file) => before[file] !== after[file]);
  return changed
    .filter((file) => file.includes('/') || !changed.some((other) => other.startsWith(`${file}/`)))
    .map((file) => ({ file, change: !before[file] ? 'added' : after[file] ? 'edited' : 'deleted' }));
}

function changedSettings(before: unknown, after: unknown, key = ''): Difference['settings'] {
  if (canonical(before) === canonical(after)) return [];
  const hasParts = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null && (!Array.isArray(value) || typeof value[0] === 'object');
  if (!hasParts(before) || !hasParts(after)) return [{ key, before: before ?? null, after: after ?? null }];
  return Object.keys({ ...before, ...after }).flatMap((part) =>
    changedSettings(
      before[part],
      after[part],
      Array.isArray(after) ? `${key}[${part}]` : key ? `${key}.${part}` : part,
    ),
  );
}

function moves(before: Quantity[], after: Quantity[]): Move[] {
  const [olds, news] = [before, after].map((all) => new Map(all.map((each) => [each.id, each])));
  const all = [...new Map([...olds, ...news]).values()].flatMap(({ id, label, rank }): Move[] => {
    const [old, now] = [olds, news].map((byId) => byId.get(id));
    if (old && now && old.value === now.value) return [];
    return [
      {
        id,
        label,
        rank,
        before: old?.value ?? null,
        after: now?.value ?? null,
        printed: { before: old?.printed, after: now?.printed },
      },
    ];
  });
  const isLone = ({ printed }: Move): number =>
    Number(printed.before === undefined || printed.after === undefined);
  const sizeOf = ({ before: x, after: y }: Move): number =>
    typeof x === 'number' && typeof y === 'number' ? Math.abs(x - y) / Math.max(Math.abs(x), Math.abs(y)) : 1;
  return all.sort(
    (a, b) => isLone(a) - isLone(b) || RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank) || sizeOf(b) - sizeOf(a),
  );
}
