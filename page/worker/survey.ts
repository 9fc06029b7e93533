// The tables of files: each one's author, words and warnings, as `medlatin inspect` finds them.
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { byCodePoint } from '../../lib/general/code-points.js';
import { groupBy } from '../../lib/general/groups.js';
import { namesNobody } from '../../lib/input/author-names.js';
import type { TextWarning } from '../../lib/input/warning.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { oneLineAKind, whyNoText } from '../../plan/corpus/documents.js';
import type { Skipped } from '../../plan/corpus/files.js';
import type { InspectedText } from '../../plan/corpus/inspection.js';
import { warningLine } from '../../stages/report/shared/summary.js';
import type { Desk } from '../desk.js';
import type { ShownText, ListedFile, DeskSurvey } from '../messages.js';
import { openCorpus } from './corpus.js';
import { inspect } from './inspect.js';
import { type Layout, layOut } from './layout.js';

type Found = { text?: InspectedText; problem?: string };

export function survey(desk: Desk): DeskSurvey {
  const layout = layOut(desk);
  const { rows, notes } = corpusRows(desk, layout);
  const texts = layout.texts.map(({ id, path: file }) => {
    const found = alone(file, desk);
    return { id, name: path.basename(file), author: '', isUsed: !found.problem, ...facts(found) };
  });
  const authors = new Set(
    rows.flatMap(({ isUsed, author }) => (isUsed && !namesNobody(author) ? author : [])),
  );
  return {
    name: layout.folder,
    corpus: rows.map((row) => ({ ...row, text: undefined })),
    texts,
    notes,
    candidates: [...authors].sort(byCodePoint),
  };
}

export function reading(desk: Desk, id: string): ShownText {
  const layout = layOut(desk);
  const disputed = layout.texts.find((text) => text.id === id);
  const row = disputed ? undefined : corpusRows(desk, layout).rows.find((each) => each.id === id)!;
  const file = disputed?.path ?? `${layout.folder}/${row!.name}`;
  const { text, problem } = row?.text ? row : alone(file, desk);
  if (!text) throw new InputError(`${file}: ${problem}.`);
  return { name: row?.name ?? path.basename(file), text: text.text, levelled: text.levelled! };
}

function corpusRows(desk: Desk, layout: Layout): { rows: (ListedFile & Found)[]; notes: string[] } {
  const { guessed, corrected, names } = openCorpus(desk, layout);
  const byFile = (texts: InspectedText[]): Map<string, InspectedText> =>
    new Map(texts.map((text) => [text.file, text]));
  const reasons = (files: Skipped[]): Map<string, string> =>
    new Map(files.map(({ location, reason }) => [displayPath(location), reason]));
  const used = byFile(corrected.documents);
  const seen = byFile(guessed.documents);
  const problems = reasons([...guessed.unreadable, ...corrected.unreadable]);
  const skipped = reasons([...guessed.skipped, ...corrected.skipped]);
  const among = groupBy(corrected.warnings, ({ file }) => file);
  const unnamed = new Set(guessed.guesses.flatMap(({ file, author }) => (author ? [] : file)));

  const rows = [...layout.items]
    .sort(([a], [b]) => byCodePoint(a, b))
    .flatMap(([name, { id, blob }]) => {
      const file = `${layout.folder}/${name}`;
      const isListed = [used, seen, problems, skipped].some((files) => files.has(file));
      if (!isListed || whyNoText({ name, location: file, bytes: blob.size })) return [];
      const text = used.get(file) ?? seen.get(file);
      const found =
        text || problems.has(file) || !unnamed.has(name)
          ? { text, problem: used.has(file) ? undefined : problems.get(file) }
          : alone(file, desk);
      return {
        id,
        name,
        author: used.get(file)?.author ?? names.get(name)?.author ?? '',
        isUsed: used.has(file),
        skipped: used.has(file) || unnamed.has(name) ? undefined : skipped.get(file),
        text: found.text,
        ...facts(found, among.get(file)),
      };
    });
  const shown = new Set(rows.map(({ name }) => `${layout.folder}/${name}`));
  const others = (files: Skipped[]): string[] =>
    oneLineAKind(files.filter(({ location }) => !shown.has(displayPath(location))));
  const notes = [
    ...corrected.warnings.filter(({ file }) => !shown.has(file)).map(warningLine),
    ...others(guessed.skipped).map((line) => `Skipped ${line}`),
    ...others(guessed.remarks).map((line) => `Note on ${line}`),
  ];
  return { rows, notes };
}

function alone(file: string, desk: Desk): Found {
  try {
    const { documents, unreadable } = inspect(file, desk);
    return { text: documents[0], problem: unreadable[0]?.reason };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: error.message.replace(`${file}: `, '').replace(/\.$/, '') };
  }
}

const facts = (
  { text, problem }: Found,
  more: TextWarning[] = [],
): Pick<ListedFile, 'words' | 'warnings' | 'problem'> => ({
  words: text?.wordsKept,
  problem,
  warnings: [...(text?.warnings ?? []), ...more].map(({ line, message }) =>
    line ? `line ${line}: ${message}` : message,
  ),
});
