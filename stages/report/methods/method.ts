import { countsWholeList, termName } from '../../../lib/frequencies/counting.js';
import { counted, listed } from '../../../lib/general/phrases.js';
import { BUILT_IN_LIBRARY } from '../../../lib/library/built-in.js';
import type { MethodName } from '../../../lib/methods/catalogue.js';
import { usualOptions } from '../../../lib/methods/usual-options.js';
import { areChosen } from '../../../lib/text/sliding-windows.js';
import type { MethodResults } from '../../../schemas/source/methods/results.js';
import type { StatedSettings } from '../../../schemas/source/settings.js';
import { countingSentences } from '../shared/counting-sentences.js';
import { LATIN_LIBRARY, REFERENCE_SOURCES } from '../shared/references.js';
import { describe } from './descriptions.js';

const CLOSE_RATIO =
  '“close” ratio weighs the text’s choices among equivalent words and phrases (such as ac and atque) against a pupil, imitator or neighbour of the author. It measures them against a reference of secure Latin works, without the author’s own, and is calibrated on cases that scholars have settled, cut to the text’s length. ' +
  REFERENCE_SOURCES;

export const VERDICT_RULE = `A second, ${CLOSE_RATIO} A text is given to an author only if the first ratio is at least 10, where there are rivals enough for it, and the second at least 3. It is denied them if either is 1/10 or less.`;

const ALONE = `There were no rivals to score against. A ${CLOSE_RATIO} The verdict is for the author, or for one hand, from 3 up, and against from 1/10 down.`;

export function answerSentences(results: MethodResults): string[] {
  const isAlone = [...results.calibrations, ...results.comparisons].every((each) => each.isAlone);
  const isShortened = results.attributions.some(({ borrowed }) => borrowed.length > 0);
  return [
    ...(isShortened
      ? [
          'A disputed text was judged without the passages of six words or more that it shares with known texts.',
        ]
      : []),
    ...(isAlone ? [ALONE] : [...methodSentences(results.settings!), ...questionSentences(results)]),
  ];
}

export function methodSentences(settings: StatedSettings): string[] {
  const { library, chosen } = settings;
  const methods = (chosen?.method ?? settings.methods) as MethodName[];
  return [
    `The texts were scored by ${listed(methods.map((method) => methodPhrase(method, settings)))}.`,
    ...countingSentences(settings, library ? 'known texts, those of the library included,' : 'known texts'),
    Boolean(library) &&
      `Works from ${library === BUILT_IN_LIBRARY ? LATIN_LIBRARY : library} served as further writers to compare with, but not as candidates.`,
    'Scores were turned into likelihood ratios by a logistic regression on known texts of like length, each scored without itself.',
  ].filter((sentence) => typeof sentence === 'string');
}

function questionSentences({
  settings = {},
  attributions,
  comparisons,
  benchmarks,
}: MethodResults): string[] {
  const { window, windowStep } = settings;
  const left = [...new Set(settings.pairs?.flatMap(({ without }) => without))];
  return [
    [...attributions.flatMap(({ candidates }) => candidates), ...comparisons].some(
      ({ closeLog10Lr }) => closeLog10Lr !== null,
    ) && VERDICT_RULE,
    areChosen(settings) &&
      attributions.some(({ stretches }) => stretches.length > 0) &&
      `Along a disputed text, windows ${window ? `of ${counted(window, 'word')}` : 'of a length fitted to the text'} were scored too, starting every ${counted((windowStep ?? window)!, 'word')}.`,
    Boolean(settings.controls) &&
      `The texts in ${settings.controls}, by none of the candidates, were scored as controls.`,
    comparisons.length > 0 &&
      `The likeness of two texts was weighed against pairs of known texts by one hand and by two${left.length > 0 ? `, without ${listed(left)}` : ''}.`,
    benchmarks.length > 0 &&
      'Accuracy was measured on known texts, each left out of the model that judged it.',
  ].filter((sentence) => typeof sentence === 'string');
}

function methodPhrase(method: MethodName, given: StatedSettings): string {
  const {
    distance,
    words,
    space,
    profileDistance,
    treebanks = [],
  } = { ...usualOptions([method], given), ...given };
  // A list or culling may leave fewer than were asked for.
  const most = given.wordList || given.culling ? 'at most ' : '';
  const terms = countsWholeList(given)
    ? 'the listed words'
    : `${most}the commonest ${counted(words ?? 0, termName(given))}`;
  const profiles = `${space} weights and the ${profileDistance} distance`;
  const details: Partial<Record<MethodName, string>> = {
    ridge: 'on words, their stems and character 4-grams, in passages of about 1,000 words',
    medievalla: 'after Corbara et al. 2021',
    delta: `by the ${distance} distance${distance === 'burrows' ? ' of Burrows 2002' : ''} on ${terms}`,
    'frequent-words': countsWholeList(given) ? terms : `${most}${counted(words ?? 0, 'word')}`,
    profile: profiles,
    impostors: profiles,
    'pos-svm': treebanks.length > 0 ? `tagged from ${listed(treebanks)}` : undefined,
  };
  const { title, system } = describe(method);
  return `${title} (${[`“${method}”`, system && `after ${system}`, details[method]].filter(Boolean).join(', ')})`;
}
