// A study that the page has saved can be dropped on it again.
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { matchRows, requireMetadata } from '../../lib/input/metadata.js';
import { BUILT_IN_LIBRARY } from '../../lib/library/built-in.js';
import { canonical } from '../../pipeline/files/hash.js';
import { select } from '../../plan/corpus/selection.js';
import { PARTS } from '../../plan/deposits/parts.js';
import { STUDY_FILE } from '../../plan/runs/layout.js';
import type { StudyFile } from '../../schemas/source/study.js';
import { type Desk, EMPTY_DESK, type Held, PASTED } from '../desk.js';
import { bytesOf } from '../node/disk.js';
import { topOf } from './layout.js';
import { COMMAND, writeStudy } from './study.js';

/** Nothing if these files are no study. One that the page would run otherwise than it is written is refused. */
export function reopened(dropped: Held[]): Desk | undefined {
  const top = topOf(dropped)?.concat('/') ?? '';
  // A deposit has its study in a folder, beside the report.
  const start = dropped.some((file) => file.path === top + PARTS.study + STUDY_FILE)
    ? top + PARTS.study
    : top;
  const files = new Map(
    dropped
      .filter((file) => file.path.startsWith(start))
      .map((file) => [file.path.slice(start.length), file]),
  );
  if (!files.has(STUDY_FILE)) return undefined;
  // These change no result, and the command that ran it may have left its own files there.
  const essence = (study: StudyFile): string =>
    canonical({ ...study, name: undefined, title: undefined, skipUnreadable: undefined });
  try {
    const study = JSON.parse(textOf(files.get(STUDY_FILE)!)) as StudyFile;
    const desk = deskOf(study, files);
    if (essence(writeStudy(desk)) === essence(study)) return desk;
  } catch {
    // A study written by hand may lack any key or file.
  }
  throw new InputError(
    `${start}${STUDY_FILE}: this study is not as the page saves one. Run it with \`${COMMAND}\`, or drop only its folder of texts.`,
  );
}

function deskOf(study: StudyFile, files: Map<string, Held>): Desk {
  const { corpora, disputed = [], pairs = [], explore, seams, methods, library, librarySource } = study;
  const { path: folder, metadata } = corpora?.[0] ?? { path: '' };
  const named = (file: string): Held => ({
    ...files.get(file)!,
    id: files.get(file)!.id,
    path: path.basename(file),
  });
  const names = [...files.keys()]
    .filter((file) => file.startsWith(`${folder}/`))
    .map((file) => file.slice(folder.length + 1));
  const rows = matchRows(
    metadata ? requireMetadata(bytesOf(files.get(metadata)!.blob, metadata)).rows : [],
    names,
  );
  const kept = new Set(
    select(
      names.map((name) => ({ name })),
      study,
    ).chosen.map(({ name }) => name),
  );
  const texts = [
    ...disputed.map((text) => text.path),
    ...pairs.flatMap(({ first, second }) => [first, second]),
  ].map(named);
  const pasted = texts.at(-1)?.path === PASTED ? texts.pop() : undefined;
  return {
    corpus: names.map((name) => ({
      ...files.get(`${folder}/${name}`)!,
      path: `${folder}/${name}`,
      author: rows.get(name)?.author,
      title: rows.get(name)?.title,
      isLeftOut: !kept.has(name),
    })),
    texts,
    pasted: pasted ? textOf(pasted) : '',
    library: library
      ? { ...named(librarySource ?? library), isBuiltIn: library === BUILT_IN_LIBRARY }
      : undefined,
    question: explore ? 'explore' : seams ? 'seams' : pairs.length > 0 ? 'compare' : 'attribute',
    author: disputed[0]?.author ?? '',
    method: methods?.[0] ?? EMPTY_DESK.method,
    citations: study.citations,
    functionWords: explore?.functionWords,
    isSynthetic: study.synthetic,
  };
}

const textOf = ({ blob, path: name }: Held): string => new TextDecoder().decode(bytesOf(blob, name));
