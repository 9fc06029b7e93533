import fs from 'node:fs';
import path from 'node:path';
import type { LearnerName } from '../../lib/learners/catalogue.js';
import { isFolder } from '../../pipeline/files/walk.js';
import { disputedTexts } from '../corpus/open.js';
import { type NamedText, textNamer } from '../corpus/source-files.js';
import type { Study } from '../study/load.js';

export interface SurveyedText extends NamedText {
  label: string;
  corpus: string;
  author: string;
  learner: LearnerName;
  paragraphs: (NamedText & { number: number })[];
}

export function surveyTexts(study: Study, root: string): SurveyedText[] {
  const nameOf = textNamer();
  return disputedTexts(study, root, nameOf).map((text) => {
    const files = text.paragraphs ? numberedFiles(path.resolve(root, text.paragraphs)) : [];
    const paragraphs = files.map((file) => ({ ...file, name: nameOf(file.location) }));
    return { ...text, label: text.label ?? text.name, author: text.author!.normalize('NFC'), paragraphs };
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
