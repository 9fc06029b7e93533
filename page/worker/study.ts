// A desk as a study file. The page runs this very file, and saves it.
import path from 'node:path';
import { BUILT_IN_LIBRARY } from '../../lib/library/built-in.js';
import { writeAtomically } from '../../pipeline/files/atomic.js';
import { STUDY_FILE } from '../../plan/runs/layout.js';
import { byOneHand, firstLook, type QuestionKeys, whereSeams, whoWrote } from '../../plan/study/questions.js';
import type { StudyFile } from '../../schemas/source/study.js';
import { libraryInUse, methodInUse } from '../choices.js';
import { type Desk, hasKnownTexts, type Held, isSynthetic, PASTED } from '../desk.js';
import { filesUnder } from '../node/disk.js';
import { openCorpus } from './corpus.js';
import { type Layout, layOut } from './layout.js';
import { hold } from './shelf.js';

/** Lays the whole study out in the working folder. */
export function writeStudy(desk: Desk): { study: StudyFile; layout: Layout } {
  const layout = layOut(desk);
  const { keys, chosen } = openCorpus(desk, layout);
  const { metadata, ...selection } = keys;
  const question = questionKeys(
    desk,
    layout,
    chosen.documents.map(({ author }) => author!),
  );
  const study: StudyFile = {
    version: 1,
    ...question,
    synthetic: isSynthetic(desk) || undefined,
    corpora:
      question.seams || (question.pairs && !hasKnownTexts(desk))
        ? undefined
        : [{ name: layout.folder, path: layout.folder, metadata }],
    ...(!question.seams && selection),
    citations: desk.citations,
  };
  writeAtomically(path.resolve(STUDY_FILE), `${JSON.stringify(study, undefined, 2)}\n`);
  return { study, layout };
}

/** For another worker to run, which then need not read the texts twice. */
export function studyFiles(desk: Desk): Held[] {
  const held = writeStudy(desk).layout.files.filter(({ id }) => id !== PASTED);
  const paths = new Set(held.map((file) => file.path));
  const written = [...filesUnder(process.cwd())].filter(([name]) => !paths.has(name));
  return [...held, ...hold(written as [string, Uint8Array][])];
}

/** Work can be saved before its question is whole. Its study is then a first look, which needs no text. */
function questionKeys(desk: Desk, { folder, texts, library }: Layout, authors: string[]): QuestionKeys {
  const paths = texts.map((text) => text.path);
  if (desk.question === 'seams' && paths.length > 0) return whereSeams(paths);
  const keys =
    desk.question === 'attribute' && paths.length > 0
      ? whoWrote(paths, desk.author || undefined)
      : desk.question === 'compare' && paths.length === 2 && byOneHand(paths[0], paths[1]);
  if (!keys)
    return { ...firstLook(folder, paths), explore: { functionWords: desk.functionWords || undefined } };
  const used = libraryInUse(desk);
  return {
    ...keys,
    methods: [methodInUse(desk, authors)],
    leaveOneOut: false,
    ...(used && (used.isBuiltIn ? { library: BUILT_IN_LIBRARY, librarySource: library } : { library })),
  };
}
