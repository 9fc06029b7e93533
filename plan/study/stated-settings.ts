import path from 'node:path';
import { usualOptions } from '../../lib/methods/usual-options.js';
import { named, without } from '../../lib/general/groups.js';
import { DEFAULT_SETTINGS } from '../../lib/verifier/settings.js';
import type { StatedSettings } from '../../schemas/source/settings.js';
import type { Choice } from './choice.js';
import type { Study } from './load.js';

/** These change no result, or are the question and not a setting. Any other key is stated, so that a new one is never forgotten. */
const UNSTATED = named(
  '$schema $comment version extends name title licence synthetic caution published dataset librarySource origin identity folder disputed explore seams',
);
const FOR_THE_VERIFIER = [
  ...Object.keys(DEFAULT_SETTINGS).filter((key) => key !== 'normalise'),
  'learners',
  'compareProtocols',
  'disputedOrders',
  'validationOrders',
];
const FILES = named('metadata controls sources library treebanks cases wordList stopList first second');

export function statedSettings(study: Study, choice: Choice): StatedSettings {
  const { methods, explore, seams, corpora, pairs, functionWords } = study;
  const idle = [
    ...(methods || explore || seams ? FOR_THE_VERIFIER : []),
    ...(explore || seams ? ['leaveOneOut'] : []),
  ];
  const own = Object.entries(study).filter(([key]) => !UNSTATED.has(key) && !idle.includes(key));
  const isOwnList = functionWords !== DEFAULT_SETTINGS.functionWords;
  return stated({
    citations: 'remove',
    ...usualOptions(methods ?? (explore ? ['delta'] : []), study),
    ...stated(Object.fromEntries(own)),
    ...explore,
    ...(explore && {
      functionWords: explore.functionWords && isOwnList ? functionWords : Boolean(explore.functionWords),
    }),
    corpora: corpora
      .map((corpus) => stated(without(corpus, 'path')))
      .map((corpus) =>
        corpus.skipUnreadable === study.skipUnreadable ? without(corpus, 'skipUnreadable') : corpus,
      )
      .filter((corpus) => Object.keys(corpus).length > 1),
    pairs: pairs.filter((pair) => pair.without?.length).map((pair) => stated(without(pair, 'corpus'))),
    chosen: stated({ ...choice }),
  });
}

/** Without what is empty, and with files by their names. */
function stated(keys: Record<string, unknown>): Record<string, unknown> {
  const isEmpty = (value: unknown): boolean =>
    value === undefined || (typeof value === 'object' && Object.keys(value!).length === 0);
  const byName = (file: unknown): unknown =>
    Array.isArray(file) ? file.map(byName) : path.basename(String(file)).normalize('NFC');
  return Object.fromEntries(
    Object.entries(keys)
      .filter(([, value]) => !isEmpty(value))
      .map(([key, value]) => [key, FILES.has(key) ? byName(value) : value]),
  );
}
