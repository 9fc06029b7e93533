// A study as a file again: for its report's folder, and with the paths that it has in a deposit.
import path from 'node:path';
import { without } from '../../lib/general/groups.js';
import { canonical } from '../../pipeline/files/hash.js';
import { withSlashes } from '../../pipeline/files/walk.js';
import type { StudyFile } from '../../schemas/source/study.js';
import { shownUrl } from '../../stages/fetch/sources/download-error.js';
import { isUrl } from '../../stages/fetch/sources/location.js';
import type { Choice } from '../study/choice.js';
import { BUILT_IN_FOLDER, defaultsOf, type Study } from '../study/load.js';
import { withPaths } from '../study/paths.js';

/** A study finds these by their names alone. */
export const SHIPPED = ['paper.published.json', 'settled.tsv'];

export const isShipped = (location: string): boolean =>
  SHIPPED.some((name) => location === path.join(BUILT_IN_FOLDER, name));

export const studyText = (keys: object): string => `${JSON.stringify(keys, undefined, 2)}\n`;

/** The keys that say what is asked, without defaults, and without where anything is fetched from. */
export function keysOf(study: Study): StudyFile {
  const defaults: Record<string, unknown> = { ...defaultsOf(study), corpora: [], disputed: [], pairs: [] };
  const own = without(
    study,
    'origin',
    'identity',
    'folder',
    'extends',
    '$schema',
    '$comment',
    'dataset',
    'librarySource',
  );
  const keys = Object.entries(own).filter(([key, value]) => canonical(value) !== canonical(defaults[key]));
  const stated = { ...(Object.fromEntries(keys) as StudyFile), version: 1 as const };
  return {
    ...stated,
    corpora: stated.corpora?.map((corpus) => (corpus.exclude?.length ? corpus : without(corpus, 'exclude'))),
    disputed: stated.disputed?.map((text) => (text.learner === 'lr' ? without(text, 'learner') : text)),
  };
}

/** The study that makes a report again from its `folder`, on the texts where they lie. */
export function studyBeside(study: Study, folder: string, choice: Choice): string {
  const { dataset, librarySource } = study;
  const from = (location: string): string =>
    isUrl(location)
      ? shownUrl(location)
      : isShipped(location)
        ? path.basename(location)
        : withSlashes(path.relative(folder, location)) || '.';
  const isBuiltIn = dataset?.written && dataset.source === path.join(BUILT_IN_FOLDER, dataset.written);
  const flags = Object.entries(choice).flatMap(([key, names]: [string, string[]]) =>
    names.map((name) => `--${key} ${name}`),
  );
  return studyText({
    $comment:
      flags.length > 0 ? `The report beside it is of a part of this study: ${flags.join(' ')}` : undefined,
    ...withPaths(
      keysOf(study),
      (location) => (dataset ? location : from(path.resolve(study.folder, location))),
      from,
    ),
    dataset: dataset && {
      ...without(dataset, 'written'),
      source: isBuiltIn ? dataset.written : from(dataset.source),
    },
    librarySource: librarySource && from(librarySource),
  });
}
