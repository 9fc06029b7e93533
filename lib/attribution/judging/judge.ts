import { without } from '../../general/groups.js';
import { range } from '../../numeric/elementary.js';
import type { Windowing } from '../../text/sliding-windows.js';
import { countWords } from '../../text/words.js';
import { answerTo, canBeNamed, isClose, namingBar, verdictOf } from '../answers.js';
import { type Attribution, strongestFirst } from './attribution.js';
import { ranked } from '../calibrating/standard-scores.js';
import { judgeClosely } from '../close/close-ratio.js';
import { markText } from '../close/reference.js';
import { tellingHabits } from '../close/telling-habits.js';
import { learnEvidence } from '../evidence/known-evidence.js';
import { tellingWords } from './telling-words.js';
import { testedWindows, whyUntested } from '../corpus/tested.js';
import { type Attributor, type Strength, longestTested, weigh } from './weigh.js';
import { lengthClassOf, windowsAlong, windowsOf } from '../corpus/windows.js';

const NEIGHBOURS = 5;
const WINDOWS_OF_A_CONTROL = 4;

export interface Question {
  text: string;
  /** The text as the edition spells it. */
  printed: string;
  /** An author named in advance. */
  author?: string;
  /** Texts by nobody in the corpus. */
  controls: { name: string; text: string }[];
  windowing?: Windowing;
}

export function judge(
  given: Attributor,
  { text, printed, author, controls, windowing = {} }: Question,
): Attribution {
  const attributor = { ...given, authorship: given.joint ?? given.authorship };
  const { method, models, byLength, authorship } = attributor;
  const words = countWords(text);
  const lengths = byLength.map((each) => each.words);
  const untested = whyUntested({ ...attributor, lengths }, text, printed);
  const known = untested ? undefined : learnEvidence(attributor, authorship.authorOf);
  const along = windowsAlong(text, windowing);
  const controlWindows = controls.map((control) =>
    windowsOf(control.text, words, WINDOWS_OF_A_CONTROL).map((span) => control.text.slice(...span)),
  );
  const scales = untested ? byLength.map((each) => without(each, 'calibrated')) : byLength;
  const [ofText, ...others] = weigh(
    { ...attributor, byLength: scales },
    [text, ...along.map((window) => window.text), ...controlWindows.flat()],
    known,
  );
  const own = authorship.authors.map((_, each) => ofText(each));

  const byStrength = (authors: number[]): number[] =>
    ranked(
      authors,
      own.map(({ score }) => score),
    ).sort((a, b) =>
      given.ranksByScore
        ? 0
        : (own[b].log10Lr ?? 0) - (own[a].log10Lr ?? 0) || own[b].logOdds - own[a].logOdds,
    );
  const order = byStrength(authorship.candidates);
  const writers = byStrength(
    range(authorship.authors.length).slice(authorship.library?.ownAuthors ?? Infinity),
  );
  const isNearer = (writer: number, than: number): boolean => byStrength([than, writer])[0] === writer;
  const close = attributor.isLatin && !untested ? given.close : undefined;
  const marked = close && markText(text);
  const closely = (each: number): ReturnType<typeof judgeClosely> =>
    close &&
    judgeClosely(
      marked!,
      close.texts.filter((_, document) => authorship.authorOf[document] === each),
      [authorship.authors[each], ...close.without],
    );
  const strength = ({ score, log10Lr }: Strength): Strength => ({ score, log10Lr });
  const candidates = order.map((each) => ({
    author: authorship.authors[each],
    ...strength(own[each]),
    answer: answerTo(own[each].log10Lr),
    closeLog10Lr: closely(each)?.log10Lr ?? null,
  }));
  const ratios = candidates.flatMap(({ log10Lr }) => log10Lr ?? []);
  const best =
    ratios.length > 0 &&
    canBeNamed(ratios) &&
    !writers.slice(0, 1).some((writer) => isNearer(writer, order[0]))
      ? candidates[0].author
      : null;
  const focus = author === undefined ? order[0] : authorship.authors.indexOf(author);
  const inFocus = candidates[order.indexOf(focus)];
  // Without ratios, nobody stands out if another's habits agree as well.
  const standsOut =
    ratios.length > 0 ? best !== null : !candidates.slice(1).some((each) => isClose(each.closeLog10Lr));
  const judgement = closely(focus);
  const part = authorship.parts.findIndex((authors) => authors.includes(focus));
  const weights = method.weighWords?.(models[part], text, authorship.parts[part].indexOf(focus));
  const windows = testedWindows(text, longestTested(scales));
  const lengthClass = Math.max(0, lengthClassOf(countWords(windows[0]), lengths));
  const nearest = untested
    ? []
    : (byLength[lengthClass]?.nearest?.[authorship.candidates.indexOf(focus)] ?? []);
  return {
    words,
    best,
    verdict: verdictOf(inFocus, author === undefined ? standsOut : undefined),
    closeLog10Lr: inFocus.closeLog10Lr,
    untested,
    candidates,
    namingBar: ratios.length > 0 ? namingBar(ratios) : undefined,
    focus: inFocus.author,
    rung: lengthClass,
    judgedIn: windows.length > 1 ? { windows: windows.length, words: countWords(windows[0]) } : undefined,
    stretches: along.map((window) => ({ ...without(window, 'text'), ...strength(others.shift()!(focus)) })),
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
        ...strength(own[writer]),
        isNearer: isNearer(writer, focus),
      })),
    tellingWords: weights && tellingWords(weights, printed, attributor.normalise),
    habits: judgement && tellingHabits(judgement, marked!.counts, printed),
  };
}
