import fs from 'node:fs';
import path from 'node:path';
import { byCodePoint } from '../../../../lib/general/code-points.js';
import { readIfPresent, writeIfChanged } from '../../../../pipeline/files/atomic.js';
import { hasStudyIndex, INDEX_MARK } from '../../../shared/study-index.js';
import page from '../templates/studies.hbs';
import style from '../templates/style.css';
import { CRATE, headingsIn } from './published.js';

/** Lists the reports that lie in the folder. */
export function writeStudyIndex(reports: string): void {
  const file = path.join(reports, 'index.html');
  if (fs.existsSync(file) && !hasStudyIndex(reports)) return;
  const studies = fs
    .readdirSync(reports)
    .sort(byCodePoint)
    .filter((name) => fs.existsSync(path.join(reports, name, CRATE)))
    .flatMap((name) => {
      const { title, headline } = headingsIn(readIfPresent(path.join(reports, name, 'index.html')));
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
