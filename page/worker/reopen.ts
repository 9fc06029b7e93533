// A study that the page has saved can be dropped on it again.
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { BUILT_IN_LIBRARY } from '../../lib/library/built-in.js';
import { METHOD_NAMES, METHODS } from '../../lib/methods/catalogue.js';
import { canonical } from '../../pipeline/files/hash.js';
import { select } from '../../plan/corpus/selection.js';
import { PARTS } from '../../plan/deposits/parts.js';
import { STUDY_FILE } from '../../plan/runs/layout.js';
import type { StudyFile } from '../../schemas/source/study.js';
import { type Desk, EMPTY_DESK, folderOf, type Held, type KnownFile, PASTED } from '../desk.js';
import { readDrop } from './drop.js';
import { savedDesk } from './saved-desk.js';
import { bufferOf, spread } from './shelf.js';
import { writeStudy } from './study.js';

/** Where the study lies among the paths within one folder, if one does. A deposit has it beside the report. */
export const studyFolder = (names: string[]): string | undefined =>
  [PARTS.study, ''].find((folder) => names.includes(folder + STUDY_FILE));

/** Nothing if this folder is no study. One that the page would run otherwise than it is written is refused. */
export function reopened(dropped: Held[]): Desk | undefined {
  const top = folderOf(dropped[0])?.concat('/') ?? '';
  const within = studyFolder(dropped.map((file) => file.path.slice(top.length)));
  if (within === undefined) return undefined;
  const start = top + within;
  const inStudy = dropped
    .filter((file) => file.path.startsWith(start))
    .map((file) => ({ ...file, path: file.path.slice(start.length) }));
  const files = new Map(inStudy.map((file) => [file.path, file]));
  const desk = savedDesk(files) ?? fromStudyFile(files);
  if (desk) return desk;
  throw new InputError(
    `${start}${STUDY_FILE}: this study is not as the page saves one. Drop the whole of one that it saved, or only the folder of texts.`,
  );
}

/** For a study of an earlier release, and one that was edited. */
function fromStudyFile(files: Map<string, Held>): Desk | undefined {
  // The rest changes no result, or is on the desk whether or not the page would write it in the same way.
  const essence = (study: StudyFile): string =>
    canonical({
      ...study,
      ...Object.fromEntries(['name', 'title', 'skipUnreadable', 'exclude'].map((key) => [key, undefined])),
      methods: study.methods?.length,
      corpora: study.corpora?.map((corpus) => ({ ...corpus, metadata: undefined })),
    });
  try {
    const study = JSON.parse(bufferOf(files.get(STUDY_FILE)!).toString()) as StudyFile;
    const desk = deskOf(study, files);
    const isOffered = METHOD_NAMES.includes(desk.method) && !METHODS[desk.method].needsTreebank;
    return isOffered && essence(writeStudy(desk).study) === essence(study) ? desk : undefined;
  } catch {
    // A study written by hand may lack any key or file.
    return undefined;
  }
}

function deskOf(study: StudyFile, files: Map<string, Held>): Desk {
  const { disputed = [], pairs = [], explore, seams, methods, library, librarySource } = study;
  const named = (file: string): Held => ({
    ...files.get(file)!,
    id: files.get(file)!.id,
    path: path.basename(file),
  });
  const texts = [
    ...disputed.map((text) => text.path),
    ...pairs.flatMap(({ first, second }) => [first, second]),
  ].map(named);
  const pasted = texts.at(-1)?.path === PASTED ? texts.pop() : undefined;
  return {
    ...EMPTY_DESK,
    corpus: corpusOf(study, [...files.values()]),
    texts,
    pasted: pasted ? bufferOf(pasted).toString() : '',
    library: library
      ? { ...named(librarySource ?? library), isBuiltIn: library === BUILT_IN_LIBRARY }
      : undefined,
    question: explore ? 'explore' : seams ? 'seams' : pairs.length > 0 ? 'compare' : 'attribute',
    author: disputed[0]?.author ?? '',
    method: methods?.[0] ?? EMPTY_DESK.method,
    citations: study.citations,
    functionWords: explore?.functionWords,
  };
}

function corpusOf(study: StudyFile, files: Held[]): KnownFile[] {
  const { path: folder, metadata } = study.corpora?.[0] ?? {};
  const own = files.filter((file) => folder && file.path.startsWith(`${folder}/`));
  if (own.length === 0) return [];
  spread(files);
  const known = readDrop(folder!, own, metadata && path.resolve(metadata));
  const { chosen } = select(
    known.map((file) => ({ file, name: file.path.slice(folder!.length + 1), author: file.guess?.author })),
    study,
  );
  const kept = new Set(chosen.map(({ file }) => file));
  return known.map((file) => ({ ...file, isLeftOut: !kept.has(file), isDemo: study.synthetic }));
}
