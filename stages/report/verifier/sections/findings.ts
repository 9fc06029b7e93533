// What a reviewer should know of a paper that reproduces: a line for the first screen, and its evidence.
import { listed, whole } from '../../../../lib/general/phrases.js';
import { wordsLostIn } from '../../../../lib/input/citations.js';
import { sum } from '../../../../lib/numeric/elementary.js';
import { type Block, numberColumns, type Pointer, type Section, textColumns } from '../../shared/document.js';
import type { ReportInputs } from '../../shared/inputs.js';
import { reversalOf } from './disputed.js';
import { stepsTable } from './protocol-steps.js';

/** Fewer change no author's profile. */
const MANY_WORDS = 1000;
/** Of ae in 1,000 words. Editions in medieval spelling have next to none, and those in classical spelling some 50. */
const CLASSICAL_RATE = 10;

interface Finding extends Pointer {
  evidence?: Block;
}

const evidenceAt = (id: string): Pointer['link'] => ({ text: 'Evidence', href: `#${id}` });

export const findingsOf = (inputs: ReportInputs): Finding[] =>
  inputs.results.comparison
    ? [fragileVerdicts, lostWords, protocolGap, spelling].flatMap((find) => find(inputs))
    : [];

export function findingsSection(inputs: ReportInputs): Section[] {
  const blocks = findingsOf(inputs).flatMap(({ evidence }) => evidence ?? []);
  return blocks.length > 0 ? [{ id: 'cautions', title: 'Evidence for the cautions', blocks }] : [];
}

function fragileVerdicts({ results }: ReportInputs): Finding[] {
  return results.arms[0].verdicts.flatMap((verdict) => {
    const reversal = reversalOf(verdict);
    return reversal?.isThin
      ? {
          term: `The verdict on ${verdict.label} is fragile.`,
          text: `At ${reversal.text}`,
          link: evidenceAt('section-disputed'),
        }
      : [];
  });
}

function lostWords({ results: { warnings } }: ReportInputs): Finding[] {
  const faulty = warnings
    .filter(({ code }) => code === 'citations-out-of-step')
    .sort((a, b) => wordsLostIn(b) - wordsLostIn(a));
  const lost = sum(faulty.map(wordsLostIn));
  if (lost < MANY_WORDS) return [];
  const table = {
    id: 'lost-words',
    caption:
      'The files whose citation marks are out of step, and the author’s words that are at least deleted as citations.',
    columns: [...textColumns('File'), ...numberColumns('from line', 'words lost')],
    rows: faulty.map((warning) => [warning.file, String(warning.line ?? ''), whole(wordsLostIn(warning))]),
  };
  return [
    {
      term: `About ${whole(Number(lost.toPrecision(2)))} words are lost.`,
      text: `Slipped citation marks delete ${whole(wordsLostIn(faulty[0]))} of the author’s own words in ${faulty[0].file.split('/').at(-1)}.`,
      link: evidenceAt(table.id),
      command: 'make robustness',
      evidence: { table },
    },
  ];
}

function protocolGap({ results: { arms: variants } }: ReportInputs): Finding[] {
  const table = stepsTable();
  const isMeasured = variants.length > 1;
  return [
    {
      term: `The paper’s text and its program differ in ${table.rows.length} steps.`,
      text: 'One is a leak: the held-out document helps to fix the vocabulary and the idf.',
      link: evidenceAt(table.id),
      ...(!isMeasured && { command: 'make audit', evidence: { table } }),
    },
  ];
}

function spelling({ spellings = [] }: ReportInputs): Finding[] {
  const mixed = spellings.flatMap(({ name, authors }) => {
    const classical = authors.filter(({ rate }) => rate >= CLASSICAL_RATE);
    const rest = authors.filter(({ rate }) => rate < CLASSICAL_RATE);
    return classical.length > 0 && rest.length > 0 ? { name, classical, rest } : [];
  });
  if (mixed.length === 0) return [];
  const [{ name, classical, rest }] = mixed;
  const table = {
    id: 'spelling',
    caption: 'How often each author’s editions write ae, where medieval spelling has e.',
    columns: [...textColumns('Corpus', 'Author'), ...numberColumns('words', 'ae in 1,000 words')],
    rows: spellings.flatMap((corpus) =>
      corpus.authors
        .toSorted((a, b) => b.rate - a.rate)
        .map((author) => [corpus.name, author.name, whole(author.words), author.rate.toFixed(1)]),
    ),
  };
  const rates = listed(classical.slice(0, 3).map((author) => `${author.rate.toFixed(0)} for ${author.name}`));
  return [
    {
      term: 'Spelling goes with the author,',
      text: `so a verifier can learn the editor. In ${name}, ae in 1,000 words is ${rates}, and at most ${Math.ceil(Math.max(...rest.map(({ rate }) => rate)))} for ${rest.length} others.`,
      link: evidenceAt(table.id),
      command: 'make robustness',
      evidence: { table },
    },
  ];
}
