import { focusOf } from '../../../lib/attribution/judging/attribution.js';
import type { PairRecord } from '../../../lib/attribution/calibrating/track-record.js';
import { groupBy } from '../../../lib/general/groups.js';
import { whole } from '../../../lib/general/phrases.js';
import type {
  AttributionResult,
  CalibrationResult,
  MethodResults,
} from '../../../schemas/source/methods/results.js';
import type { Published } from '../../../schemas/source/published.js';
import { type Block, numberColumns, type Section, type Table, textColumns } from '../shared/document.js';
import type { ReportInputs } from '../shared/inputs.js';
import { type Printer, printNames } from '../shared/print-names.js';
import { NONE, signed, verdictName, yesNo } from '../shared/wording.js';
import { alongBlocks } from './along-section.js';
import { distributionPlot, reliabilityPlot } from './calibration-plots.js';
import { describe } from './descriptions.js';
import { habitBlocks } from './habits-section.js';
import { attributionHeadline, comparisonHeadline } from './headlines.js';
import { borrowedBlocks, stabilityBlocks } from './objections-section.js';
import { answersPlot, controlsPlot } from './ratio-plots.js';
import { calibrationOf, isOf, ratioText } from './sentences.js';
import { attributionStatement, comparisonStatement, exhibitId, statementBlocks } from './statement.js';

const RANKS_SHOWN = 12;

export const publishedVerdict = (
  published: Published | undefined,
  { text, asked }: AttributionResult,
): boolean | undefined =>
  asked ? published?.disputed.find((each) => each.text === text)?.decision : undefined;

/** An overview if there are several answers, then a section for each text. Only the first method's details are unfolded. */
export function attributionSections(inputs: ReportInputs<MethodResults>): Section[] {
  const { results, published } = inputs;
  const { attributions } = results;
  const texts = [
    ...groupBy(attributions, ({ text, corpus, asked }) => JSON.stringify([text, corpus, asked])).values(),
  ];
  const print = printNames(inputs);
  const sections = texts.map(([first, ...others], index): Section => ({
    id: `text-${index + 1}`,
    title: first.label,
    blocks: [
      ...attributionBlocks(first, calibrationOf(results, first), print, texts.length > 1, true),
      ...others.map((each) => ({
        folded: {
          summary: `${each.method}: ${attributionHeadline(each)}`,
          blocks: attributionBlocks(each, calibrationOf(results, each), print, true, false),
        },
      })),
    ],
  }));
  if (attributions.length < 2) return sections;
  const blocks: Block[] = [{ table: overview(attributions, published) }];
  if (attributions.some((each) => focusOf(each).log10Lr !== null)) {
    const caption =
      'The ratio that each method gives to each text. The answer is yes to the right of the shaded band, no to its left, and undecided within it.';
    blocks.unshift({ figure: { caption, panels: [answersPlot(print(texts))] } });
  }
  return [{ id: 'answers', title: 'The answers', blocks }, ...sections];
}

function attributionBlocks(
  attribution: AttributionResult,
  calibration: CalibrationResult,
  print: Printer,
  hasStatement: boolean,
  /** The habits and the shared passages are the same for every method. */
  isFirst: boolean,
): Block[] {
  const { label, method, focus, candidates, controls, tellingWords, rung } = attribution;
  const id = exhibitId(attribution);
  const calibrated = attribution.untested ? undefined : calibration.rungs[rung]?.calibrated;
  const own = focusOf(attribution);
  const statement = attributionStatement(attribution, calibration);
  const blocks: Block[] = hasStatement
    ? [{ paragraph: statement.headline }, ...statementBlocks(statement)]
    : [];
  const ranking = (rows: typeof candidates, name: string, caption: string): Block => ({
    table: {
      id: `${name}-${id}`,
      caption,
      note:
        calibrated &&
        'The answer is the ratio’s, for an author who was in question before the text was scored: yes from 10 up, and no from 1/10 down. The score is in deviations above what the author’s verifier gives to other people’s texts.',
      columns: [
        ...numberColumns('rank'),
        ...textColumns('Author'),
        ...numberColumns('score', 'ratio'),
        ...textColumns('Answer'),
        ...numberColumns('close ratio'),
      ],
      rows: rows.map((each) => [
        String(candidates.indexOf(each) + 1),
        { text: each.author, isStrong: each === own },
        signed(each.score),
        ratioText(each.log10Lr),
        each.answer,
        ratioText(each.closeLog10Lr),
      ]),
      uses: isOf(attribution),
    },
  });
  const shown = candidates.filter((each, rank) => rank < RANKS_SHOWN || each === own);
  if (!calibration.isAlone)
    blocks.push(
      ranking(shown, 'ranking', `The authors ranked for ${label}, by ${method}: ${describe(method).title}.`),
    );
  if (shown.length < candidates.length)
    blocks.push({
      folded: {
        summary: `All ${candidates.length} authors`,
        blocks: [ranking(candidates, 'whole-ranking', `All authors ranked for ${label}, by ${method}.`)],
      },
    });
  if (attribution.neighbours && calibration.library)
    blocks.push({
      table: {
        id: `neighbours-${id}`,
        caption: `The writers nearest to ${label}, of ${whole(calibration.library.writers)} in the library.`,
        note: 'They are no candidates. Among so many, one may get a high ratio by chance.',
        columns: [
          ...textColumns('Writer'),
          ...numberColumns('score', 'ratio'),
          ...textColumns(`Nearer than ${focus}`),
        ],
        rows: attribution.neighbours.map(({ author, score, log10Lr, isNearer }) => [
          { text: author, isStrong: isNearer },
          signed(score),
          ratioText(log10Lr),
          yesNo(isNearer),
        ]),
        uses: isOf(attribution),
      },
    });
  blocks.push(...stabilityBlocks(attribution, print));
  if (isFirst) blocks.push(...borrowedBlocks(attribution), ...habitBlocks(attribution, print));
  if (calibrated && !attribution.judgedIn)
    blocks.push(
      { heading: 'Against the corpus' },
      evidenceFigure(
        id,
        calibrated.pairs,
        { label: print(label), z: own.score },
        ['the true author', 'a wrong author'],
        `${label}’s score for ${focus}`,
      ),
    );
  if (controls.length > 0) {
    const caption = `${label} among the controls, for ${focus}. Each control gives up to four windows of that length, and stands with its highest.${calibration.library ? ' Those from the library are its works nearest to the author, each left out, in a window of about that length.' : ''}`;
    blocks.push(
      { heading: 'Texts by nobody in the corpus' },
      { figure: { caption, panels: [controlsPlot(`controls-${id}`, print(attribution))] } },
    );
  }
  blocks.push(...alongBlocks(attribution, print));
  if (tellingWords?.length) {
    blocks.push(
      { heading: 'The words that weigh most' },
      {
        table: {
          id: `words-${id}`,
          caption: `The words of ${label} that weigh most for (+) and against (−) ${focus}, each where it first stands.`,
          note: 'The share is of the weight of all the text’s words. If names and topics lead the list, the method may have found a subject rather than a style.',
          columns: [
            ...textColumns('Word'),
            ...numberColumns('share, %', 'times'),
            ...textColumns('In context'),
          ],
          rows: tellingWords.map(({ word, before, after, occurrences, share }) => [
            { text: word, isStrong: true },
            `${share > 0 ? '+' : ''}${(100 * share).toFixed(1)}`,
            whole(occurrences),
            `… ${before}${word}${after} …`,
          ]),
          uses: isOf(attribution),
        },
      },
    );
  }
  return blocks;
}

function overview(attributions: AttributionResult[], published?: Published): Table {
  const paperOn = (each: AttributionResult): string[] => {
    const verdict = publishedVerdict(published, each);
    return published ? [verdict === undefined ? NONE : verdictName(each.focus, verdict)] : [];
  };
  return {
    id: 'answers',
    caption: 'Each method’s answer on each text.',
    columns: [
      ...textColumns('Text', 'Corpus', 'Method', 'Author'),
      ...numberColumns('ratio'),
      ...textColumns('Answer', 'Named among all', ...(published ? ['The paper'] : [])),
      ...numberColumns('close ratio'),
      ...textColumns('Verdict'),
    ],
    rows: attributions.map((each) => {
      const { log10Lr, answer } = focusOf(each);
      return [
        each.label,
        each.corpus,
        each.method,
        each.focus,
        ratioText(log10Lr),
        ...(log10Lr === null ? [NONE, NONE] : [answer, each.best ?? 'nobody']),
        ...paperOn(each),
        ratioText(each.closeLog10Lr),
        { text: each.verdict, isStrong: true },
      ];
    }),
    uses: ({ stage }) => stage !== 'clean',
  };
}

export function comparisonSections({
  results: { comparisons, attributions },
}: ReportInputs<MethodResults>): Section[] {
  const blocks: Block[] = [];
  comparisons.forEach((each, index) => {
    const heading = `${each.method}, against ${each.corpus}: ${comparisonHeadline(each)}`;
    if (comparisons.length > 1 || attributions.length > 0)
      blocks.push({ heading }, ...statementBlocks(comparisonStatement(each)));
    if (!each.calibrated) return;
    const { pairs, z } = each.calibrated;
    const text = { label: 'the two texts', z };
    blocks.push(
      evidenceFigure(`pair-${index + 1}`, pairs, text, ['one hand', 'two hands'], 'The two texts’ score'),
    );
  });
  return blocks.length > 0 ? [{ id: 'pairs', title: 'One hand or two', blocks }] : [];
}

function evidenceFigure(
  id: string,
  record: PairRecord,
  text: { label: string; z: number },
  kinds: [string, string],
  subject: string,
): Block {
  const caption =
    `First: ${subject}, against the scores of known pairs of about this length, each left out. Second: how well the ratios are calibrated. ` +
    'With both kinds of pair weighing the same, the dots lie on the diagonal if the ratios keep their promise; their area follows the number of pairs.';
  const scores = distributionPlot(`scores-${id}`, record, text, kinds);
  const calibration = reliabilityPlot(`calibration-${id}`, 'Calibration', record);
  return { figure: { caption, panels: [scores, calibration] } };
}
