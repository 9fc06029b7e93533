import { counted, listed } from '../../../../lib/general/phrases.js';
import type { Verdict } from '../../../../schemas/source/verifier/results.js';
import {
  type Block,
  isBehindVerdicts,
  numberColumns,
  type Table,
  textColumns,
} from '../../shared/document.js';
import { NONE, signed } from '../../shared/wording.js';
import { passagePlot } from '../figures/passages.js';

export function passageBlocks(verdicts: Verdict[], drawn: (verdict: Verdict) => Verdict): Block[] {
  // Texts whose paragraphs are numbered on from each other are parts of one work.
  const works: Verdict[][] = [];
  for (const verdict of verdicts.filter(({ passages }) => passages.length > 0)) {
    const last = works.at(-1)?.at(-1);
    const continues =
      last?.author === verdict.author &&
      last.learner === verdict.learner &&
      verdict.passages[0].number > last.passages.at(-1)!.number;
    if (continues) works.at(-1)!.push(verdict);
    else works.push([verdict]);
  }
  if (works.length === 0) return [];
  const lengths = verdicts
    .flatMap(({ passages }) => passages.map(({ words }) => words))
    .sort((a, b) => a - b);
  const caution =
    `A short passage can show very little. Half of these have ${lengths[lengths.length >> 1]} words or fewer, and the shortest has ${lengths[0]}: ` +
    'one word can turn such a score, and the verifiers were validated on whole documents only. Do not read a single dot as a change of hand.';
  const figures = works.map((parts): Block => {
    const passages = parts.flatMap((part) => part.passages);
    const { passageUnit, author } = parts[0];
    const caption =
      `The ${counted(passages.length, passageUnit)} of ${listed(parts.map(({ label }) => label))}${parts.length > 1 ? ', each scored by its part’s verifier' : ''}. ` +
      `A dot’s area follows its length; filled dots (${passages.filter(({ score }) => score > 0).length}) lean towards ${author}.`;
    return { figure: { caption, panels: [passagePlot(parts.map(drawn))] } };
  });
  const table: Table = {
    id: 'passages',
    caption: 'The score of each passage.',
    columns: [...textColumns('Text', 'Unit'), ...numberColumns('number', 'words', 'score', 'posterior')],
    rows: verdicts.flatMap(({ label, passageUnit, passages }) =>
      passages.map(({ number, words, score, posterior }) => [
        label,
        passageUnit,
        String(number),
        String(words),
        signed(score),
        posterior?.toFixed(4) ?? NONE,
      ]),
    ),
    uses: isBehindVerdicts,
  };
  return [
    { heading: 'Along the text' },
    { caution },
    ...figures,
    { folded: { summary: 'The values behind these dots', blocks: [{ table }] } },
  ];
}
