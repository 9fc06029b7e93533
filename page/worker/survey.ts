// The tables of files: each one's author, words and warnings, as `medlatin inspect` finds them.
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { byCodePoint } from '../../lib/general/code-points.js';
import { groupBy } from '../../lib/general/groups.js';
import { authorKey, namesNobody } from '../../lib/input/author-names.js';
import type { TextWarning } from '../../lib/input/warning.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { oneLineAKind } from '../../plan/corpus/documents.js';
import type { Skipped } from '../../plan/corpus/files.js';
import type { InspectedText } from '../../plan/corpus/inspection.js';
import { warningLine } from '../../stages/report/shared/summary.js';
import type { Desk, KnownFile } from '../desk.js';
import type { DeskSurvey, ListedFile, ShownText } from '../messages.js';
import { type NamedFile, openCorpus, type OpenCorpus } from './corpus.js';
import { inspect } from './inspect.js';
import { type Layout, layOut } from './layout.js';

type Found = { text?: InspectedText; problem?: string };

export function survey(desk: Desk): DeskSurvey {
  const layout = layOut(desk);
  const corpus = openCorpus(desk, layout);
  const rows = corpusRows(desk, layout, corpus);
  const texts = layout.texts.map(({ id, path: file }) => {
    const found = alone(file, desk);
    return { id, name: path.basename(file), author: '', isUsed: !found.problem, ...facts(found) };
  });
  const authors = new Set(
    rows.flatMap(({ isUsed, author }) => (isUsed && !namesNobody(author) ? author : [])),
  );
  const shown = new Set(rows.map(({ name }) => `${layout.folder}/${name}`));
  const others = (reasons: (file: KnownFile) => string[]): string[] =>
    oneLineAKind(
      desk.corpus.flatMap((file) =>
        file.isText ? [] : reasons(file).map((reason) => ({ location: path.resolve(file.path), reason })),
      ),
    );
  return {
    corpus: rows.map((row) => ({ ...row, text: undefined })),
    tables: corpus.tables,
    texts,
    notes: [
      ...corpus.chosen.warnings.filter(({ file }) => !shown.has(file)).map(warningLine),
      ...others(({ skipped }) => (skipped ? [skipped] : [])).map((line) => `Skipped ${line}`),
      ...others(({ remarks }) => remarks).map((line) => `Note on ${line}`),
    ],
    candidates: [...authors].sort(byCodePoint),
  };
}

export function reading(desk: Desk, id: string): ShownText {
  const layout = layOut(desk);
  const file = layout.files.find((each) => each.id === id);
  if (!file) throw new InputError('That text is no longer on the page.');
  const row = layout.texts.includes(file)
    ? undefined
    : corpusRows(desk, layout, openCorpus(desk, layout)).find((each) => each.id === id);
  const { text, problem } = row?.text ? row : alone(file.path, desk);
  if (!text) throw new InputError(`${file.path}: ${problem}.`);
  return { name: row?.name ?? path.basename(file.path), text: text.text, levelled: text.levelled! };
}

function corpusRows(
  desk: Desk,
  layout: Layout,
  { files, whole, chosen }: OpenCorpus,
): (ListedFile & Found)[] {
  const [used, seen] = [chosen, whole].map(
    ({ documents }) => new Map(documents.map((text) => [text.file, text])),
  );
  const reasons = (some: Skipped[]): Map<string, string> =>
    new Map(some.map(({ location, reason }) => [displayPath(location), reason]));
  const problems = reasons([...whole.unreadable, ...chosen.unreadable]);
  const passedOver = reasons([...whole.skipped, ...chosen.skipped]);
  const among = groupBy(chosen.warnings, ({ file }) => file);
  return files
    .toSorted((a, b) => byCodePoint(a.name, b.name))
    .map((named) => {
      const { name, item, author, listed, isWanted } = named;
      const file = `${layout.folder}/${name}`;
      const isUsed = used.has(file);
      const skipped = isUsed
        ? undefined
        : isWanted
          ? passedOver.get(file)
          : listed
            ? undefined
            : item.skipped;
      const text = used.get(file) ?? seen.get(file);
      const found = skipped
        ? {}
        : text || problems.has(file)
          ? { text, problem: isUsed ? undefined : problems.get(file) }
          : alone(file, desk);
      // How the joint folder would name a file that is not used says nothing of it.
      const isTold = ({ code }: TextWarning): boolean => isUsed || code !== 'naming';
      const own = found.text && { ...found.text, warnings: found.text.warnings.filter(isTold) };
      const { warnings, ...rest } = facts({ ...found, text: own }, among.get(file));
      return {
        id: item.id,
        name,
        author: used.get(file)?.author ?? author ?? '',
        isNamedByUser: Boolean(item.author ?? listed),
        isUsed,
        skipped,
        text: own,
        ...rest,
        warnings: [...new Set([...warnings, ...namingRemarks(named)])],
      };
    });
}

function namingRemarks({ item, listed }: NamedFile): string[] {
  if (!item.author) return listed ? [] : item.remarks;
  return listed && authorKey(listed.author) !== authorKey(item.author)
    ? [
        `${listed.table} gives it to ${listed.author}, but what you typed counts. Empty the name to follow the table`,
      ]
    : [];
}

function alone(file: string, { citations }: Desk): Found {
  try {
    const { documents, unreadable } = inspect(file, { citations });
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
