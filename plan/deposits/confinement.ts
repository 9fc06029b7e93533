// A deposit's study may read what the deposit holds, and nothing else.
import path from 'node:path';
import { aboutFile, InputError } from '../../lib/errors.js';
import { BUILT_IN_LIBRARY } from '../../lib/library/built-in.js';
import { readCases } from '../../lib/library/cases.js';
import { PUBLISHED, type Published } from '../../schemas/source/published.js';
import { STUDY, type StudyFile } from '../../schemas/source/study.js';
import { isRemote } from '../../stages/fetch/sources/location.js';
import { STUDY_FILE } from '../runs/layout.js';
import { SHIPPED } from '../runs/study-file.js';
import { pathsIn } from '../study/paths.js';
import { parseSettings } from '../study/settings-file.js';
import type { Deposit } from './open.js';
import { PARTS } from './parts.js';

const ADVICE =
  'A deposit may read only its own files, so nothing was unpacked. If you trust it, unzip it and run its study.json.';

export function assertConfined({ shownAs, files }: Deposit): void {
  const file = `${shownAs}/${PARTS.study}${STUDY_FILE}`;
  const refuse = (cause: string): never => {
    throw new InputError(`${file}: ${cause}. ${ADVICE}`);
  };
  const assertInside = (location: string, folder = '.'): void => {
    const inside = path.posix.join(folder, location.replaceAll('\\', '/'));
    // Even a path that comes back in would depend on the names of the folders above.
    if (
      /^(?:[/\\]|~(?:$|[/\\])|[a-z]:)/i.test(location) ||
      location.includes('\0') ||
      inside.split('/')[0] === '..'
    )
      refuse(`the path "${location}" leads outside the deposit`);
  };
  const contentOf = (location: string): Buffer | undefined =>
    files.get(path.posix.join(PARTS.study, location));

  const keys = parseSettings<StudyFile>(contentOf(STUDY_FILE)!, file, STUDY);
  const { librarySource, published, cases = [] } = keys;
  if (keys.extends) refuse('it extends another study');
  if (keys.dataset) refuse('it has a dataset to fetch');
  if (librarySource ? isRemote(librarySource) : keys.library === BUILT_IN_LIBRARY)
    refuse('it would download its library');
  for (const location of [...pathsIn(keys), ...(librarySource ? [librarySource] : [])])
    assertInside(location);

  // On some disks, a name in another case would find a file that was not looked at here.
  for (const name of [...cases, ...(published ? [published] : [])])
    if (!contentOf(name) && !SHIPPED.includes(name)) refuse(`it names "${name}", which the deposit lacks`);
  const figures = published && contentOf(published);
  for (const { learners } of figures
    ? parseSettings<Published>(figures, `${shownAs}/${published}`, PUBLISHED.schema).corpora
    : [])
    for (const { decisionsFile = '.' } of Object.values(learners)) assertInside(decisionsFile);
  for (const table of cases) {
    const bytes = contentOf(table);
    const all = bytes ? aboutFile(`${shownAs}/${table}`, () => readCases(bytes).cases) : [];
    for (const location of all.flatMap((each) => [each, ...each.known].flatMap(({ files: own }) => own)))
      assertInside(location, path.posix.dirname(table));
  }
}
