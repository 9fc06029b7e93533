import { without } from '../../general/groups.js';
import { levelledWords } from '../../methods/habits/counts.js';
import { PlacedWords } from '../../input/placed-words.js';
import type { Windowing } from '../../text/sliding-windows.js';
import { countWords } from '../../text/words.js';
import { answerTo, isClose, namingBar, type Ratios, verdictOf } from '../answers.js';
import { markText } from '../close/reference.js';
import { tellingHabits } from '../close/telling-habits.js';
import { testedWindows, whyUntested } from '../corpus/tested.js';
import { lengthClassOf, windowsAlong, windowsOf } from '../corpus/windows.js';
import { learnEvidence } from '../evidence/known-evidence.js';
import { type Attribution, strongestFirst, type Variation } from './attribution.js';
import { closeness, omissionsOf } from './closeness.js';
import { rankAuthors, type Ranking } from './ranking.js';
import { tellingWords } from './telling-words.js';
import { type Attributor, type Strength, longestTested, weigh } from './weigh.js';

const NEIGHBOURS = 5;
const WINDOWS_OF_A_CONTROL = 4;

/** The same text, taken in another way. */
export interface Reading {
  change: string;
  text: string;
}

export interface Question {
  text: string;
  /** The text as the edition spells it. */
  printed: string;
  /** An author named in advance. */
  author?: string;
  /** Texts by nobody in the corpus. */
  controls: { name: string; text: string }[];
  windowing?: Windowing;
  readings?: Reading[];
  /** Then only the readings get ratios. */
  isAllBorrowed?: boolean;
}

const strength = ({ score, log10Lr }: Strength): Strength => ({ score, log10Lr });

export function judge(given: Attributor, question: Question): Omit<Attribution, 'borrowed' | 'seams'> {
  const { text, printed, author, controls, windowing = {}, readings = [], isAllBorrowed } = question;
  const attributor = { ...given, authorship: given.joint ?? given.authorship };
  const { method, models, byLength, authorship } = attributor;
  const words = countWords(text);
  const lengths = byLength.map((each) => each.words);
  const outside = whyUntested({ ...attributor, lengths }, text, printed);
  const untested = outside ?? (isAllBorrowed ? 'borrowed' : undefined);
  const along = windowsAlong(text, windowing);
  const controlWindows = controls.map((control) =>
    windowsOf(control.text, words, WINDOWS_OF_A_CONTROL).map((span) => control.text.slice(...span)),
  );
  const scales = untested ? byLength.map((each) => without(each, 'calibrated')) : byLength;
  const known = outside ? undefined : learnEvidence(attributor, authorship.authorOf);
  const varied = outside ? [] : readings.map((reading) => reading.text);
  // A method's scoring has a cost of its own, whatever the texts, so all go in together.
  const [ofText, ...others] = weigh(
    { ...attributor, byLength: scales },
    [text, ...along.map((window) => window.text), ...controlWindows.flat(), ...(untested ? [] : varied)],
    known,
  );
  const ranking = rankAuthors(attributor, ofText);
  const { strengths, order, writers, ratios, named } = ranking;
  const marked = (some: string): ReturnType<typeof markText> | undefined =>
    attributor.close && attributor.isLatin ? markText(some) : undefined;
  const counted = untested ? undefined : marked(text);
  const candidates = order.map((each) => ({
    author: authorship.authors[each],
    ...strength(strengths[each]),
    answer: answerTo(strengths[each].log10Lr),
    closeLog10Lr: closeness(attributor, counted, each)?.log10Lr ?? null,
  }));
  const focus = author === undefined ? order[0] : authorship.authors.indexOf(author);
  const rival = order.find((each) => each !== focus) ?? writers.at(0);
  const inFocus = candidates[order.indexOf(focus)];
  // Without ratios, nobody stands out if another's habits agree as well.
  const standsOut = !candidates.slice(1).some((each) => isClose(each.closeLog10Lr));
  const verdictIn = (some: Ranking, found: Ratios): Attribution['verdict'] =>
    verdictOf(
      found,
      author !== undefined ? undefined : found.log10Lr === null ? standsOut : some.named === focus,
    );
  const variation = (change: string, some: Ranking, close?: { log10Lr: number }): Variation => {
    const found = { log10Lr: some.strengths[focus].log10Lr, closeLog10Lr: close?.log10Lr ?? null };
    return { change, ...found, verdict: verdictIn(some, found) };
  };

  const judgement = closeness(attributor, counted, focus);
  const part = authorship.parts.findIndex((authors) => authors.includes(focus));
  const weights = method.weighWords?.(models[part], text, authorship.parts[part].indexOf(focus));
  const windows = testedWindows(text, longestTested(scales));
  const lengthClass = Math.max(0, lengthClassOf(countWords(windows[0]), lengths));
  const nearest = untested
    ? []
    : (byLength[lengthClass]?.nearest?.[authorship.candidates.indexOf(focus)] ?? []);
  const placed = new PlacedWords(printed);
  const cleaned = levelledWords(text);
  return {
    words,
    best: named === undefined ? null : authorship.authors[named],
    verdict: verdictIn(ranking, inFocus),
    closeLog10Lr: inFocus.closeLog10Lr,
    untested,
    candidates,
    namingBar: ratios.length > 0 ? namingBar(ratios) : undefined,
    focus: inFocus.author,
    rival: rival === undefined ? undefined : authorship.authors[rival],
    rung: lengthClass,
    judgedIn: windows.length > 1 ? { windows: windows.length, words: countWords(windows[0]) } : undefined,
    stretches: along.map((window) => {
      const weighed = others.shift()!;
      return {
        ...without(window, 'text'),
        ...placed.cite(cleaned, Math.min(window.firstWord, cleaned.length) - 1),
        ...strength(weighed(focus)),
        rival: rival === undefined ? undefined : strength(weighed(rival)),
      };
    }),
    controls: controls
      .map(({ name }, index) => ({
        name,
        words: countWords(controlWindows[index][0]),
        ...others
          .splice(0, controlWindows[index].length)
          .map((window) => strength(window(focus)))
          .sort(strongestFirst)[0],
      }))
      .concat(nearest),
    neighbours:
      authorship.library &&
      writers.slice(0, NEIGHBOURS).map((writer) => ({
        author: authorship.authors[writer],
        ...strength(strengths[writer]),
        isNearer: ranking.isNearer(writer, focus),
      })),
    tellingWords: weights && tellingWords(weights, printed, attributor.normalise),
    habits: judgement && tellingHabits(judgement, counted!.counts, printed),
    stability: [
      ...(untested && !outside ? weigh(attributor, varied, known) : others).map((weighed, at) =>
        variation(
          readings[at].change,
          rankAuthors(attributor, weighed),
          closeness(attributor, marked(varied[at]), focus),
        ),
      ),
      ...(judgement ? omissionsOf(attributor, focus) : []).map(({ change, omitted }) => ({
        ...variation(change, ranking, closeness(attributor, counted, focus, omitted)),
        keepsRatio: true,
      })),
    ],
  };
}
