import fs from 'node:fs';
import path from 'node:path';
import type { LearnerName } from '../../lib/learners/catalogue.js';
import { isFolder } from '../../pipeline/files/walk.js';
import { textNamer } from '../corpus/source-files.js';
import type { Study } from '../study/load.js';

export interface SurveyedText {
  name: string;
  label: string;
  location: string;
  corpus: string;
  author: string;
  learner: LearnerName;
  paragraphs: { number: number; name: string; location: string }[];
}

export function surveyTexts(study: Study, root: string): SurveyedText[] {
  const nameOf = textNamer();
  return study.disputed.map(({ corpus, author, learner, label, ...paths }) => {
    const location = path.resolve(root, paths.path);
    const name = nameOf(location);
    const numbered = paths.paragraphs ? numberedFiles(path.resolve(root, paths.paragraphs)) : [];
    const paragraphs = numbered.map((file) => ({ ...file, name: nameOf(file.location) }));
    return {
      name,
      label: label ?? name,
      location,
      corpus,
      author: author!.normalize('NFC'),
      learner,
      paragraphs,
    };
  });
}

function numberedFiles(pattern: string): { number: number; location: string }[] {
  const folder = path.dirname(pattern);
  const [prefix, suffix = ''] = path.basename(pattern).split('*');
  return (isFolder(folder) ? fs.readdirSync(folder).sort() : [])
    .filter((name) => name.startsWith(prefix) && name.endsWith(suffix))
    .map((name) => ({
      digits: name.slice(prefix.length, name.length - suffix.length),
      location: path.join(folder, name),
    }))
    .filter(({ digits }) => /^\d+$/.test(digits))
    .map(({ digits, location }) => ({ number: Number(digits), location }))
    .sort((a, b) => a.number - b.number);
}
