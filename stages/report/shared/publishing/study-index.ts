import fs from 'node:fs';
import path from 'node:path';
import { decodeHTML } from 'entities/decode';
import { byCodePoint } from '../../../../lib/general/code-points.js';
import { readIfPresent, writeIfChanged } from '../../../../pipeline/files/atomic.js';
import { hasStudyIndex, INDEX_MARK } from '../../../shared/study-index.js';
import page from '../templates/studies.hbs';
import style from '../templates/style.css';
import { CRATE } from './published.js';

/** Lists the reports that lie in the folder. Their pages say what they show, whichever release wrote them. */
export function writeStudyIndex(reports: string): void {
  const file = path.join(reports, 'index.html');
  if (fs.existsSync(file) && !hasStudyIndex(reports)) return;
  const studies = fs
    .readdirSync(reports)
    .sort(byCodePoint)
    .filter((name) => fs.existsSync(path.join(reports, name, CRATE)))
    .flatMap((name) => {
      const html = readIfPresent(path.join(reports, name, 'index.html'))?.toString() ?? '';
      const [title, headline] = [/<h1>([^<]*)/, /<h2 id="answer">([^<]*)/].map((pattern) =>
        decodeHTML(pattern.exec(html)?.[1] ?? ''),
      );
      return headline
        ? {
            name,
            href: `${encodeURIComponent(name)}/index.html`,
            title: title === name ? '' : title,
            headline,
          }
        : [];
    });
  writeIfChanged(file, page({ mark: INDEX_MARK, style, studies }));
}
