// A desk as a study file. The page runs this very file, and saves it.
import path from 'node:path';
import { BUILT_IN_LIBRARY } from '../../lib/library/built-in.js';
import { writeAtomically } from '../../pipeline/files/atomic.js';
import { STUDY_FILE } from '../../plan/runs/layout.js';
import { byOneHand, firstLook, type QuestionKeys, whereSeams, whoWrote } from '../../plan/study/questions.js';
import type { StudyFile } from '../../schemas/source/study.js';
import type { Desk } from '../desk.js';
import { openCorpus } from './corpus.js';
import { type Layout, layOut } from './layout.js';

export const COMMAND = `medlatin run ${STUDY_FILE}`;

/** Lays the whole study out in the working folder. */
export function writeStudy(desk: Desk): StudyFile {
  const layout = layOut(desk);
  const { metadata, ...selection } = openCorpus(desk, layout).keys;
  const question = questionKeys(desk, layout);
  const study: StudyFile = {
    version: 1,
    ...question,
    synthetic: desk.isSynthetic || undefined,
    corpora:
      question.seams || (question.pairs && desk.corpus.length === 0)
        ? undefined
        : [{ name: layout.folder, path: layout.folder, metadata }],
    ...(!question.seams && selection),
    citations: desk.citations,
  };
  writeAtomically(path.resolve(STUDY_FILE), `${JSON.stringify(study, undefined, 2)}\n`);
  return study;
}

/** Work can be saved before its question is whole. It is then a first look, which needs no text. */
function questionKeys(desk: Desk, { folder, texts, library }: Layout): QuestionKeys {
  const paths = texts.map((text) => text.path);
  if (desk.question === 'seams' && paths.length > 0) return whereSeams(paths);
  const keys =
    desk.question === 'attribute' && paths.length > 0
      ? whoWrote(paths, desk.author || undefined)
      : desk.question === 'compare' && paths.length === 2 && byOneHand(paths[0], paths[1]);
  if (!keys)
    return { ...firstLook(folder, paths), explore: { functionWords: desk.functionWords || undefined } };
  return {
    ...keys,
    methods: [desk.method],
    leaveOneOut: false,
    ...(desk.library?.isBuiltIn ? { library: BUILT_IN_LIBRARY, librarySource: library } : { library }),
  };
}
