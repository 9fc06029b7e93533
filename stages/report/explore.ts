import { newick } from '../../lib/explore/trees.js';
import { counted, listed, whole } from '../../lib/general/phrases.js';
import { EXPLORATION, type ExplorationResults } from '../../schemas/source/explore/results.js';
import { authorsOf } from './explore/author-marks.js';
import { cursusBlocks, cursusRows } from './explore/cursus-section.js';
import { distanceMap } from './explore/distance-map.js';
import { type LabelledResults, withLabels } from './explore/labels.js';
import { explorationMethod, termOf } from './explore/method.js';
import { isDisputed, nearestLines, neighboursOf } from './explore/neighbours.js';
import { explorationNumbers } from './explore/numbers.js';
import { loadingsPlot, pcaPlot } from './explore/pca-plots.js';
import { explorationSheets, neighboursTable, rollingTable, zetaTable } from './explore/tables.js';
import { treePlot } from './explore/tree-plot.js';
import { reportOf } from './shared/assemble.js';
import type { Contents } from './shared/compose.js';
import { corpusSection } from './shared/corpus-section.js';
import type { Answer, Block, Panel, Section } from './shared/document.js';
import { SCREEN } from './shared/drawing.js';
import type { ReportInputs } from './shared/inputs.js';
import { cautionsOf } from './shared/summary.js';

const LINES_SHOWN = 3;

const figure = (caption: string, ...panels: Panel[]): Block => ({ figure: { caption, panels } });

export const run = reportOf(EXPLORATION, explorationContents);

function explorationContents(inputs: ReportInputs<ExplorationResults>): Contents {
  const results = withLabels(inputs.results, inputs.texts);
  const { rows, words, settings, zeta } = results;
  const { distance, linkage, pca, treeWords } = settings;
  const term = termOf(results);
  const trees = {
    tree: treePlot('tree', 'Ward’s tree', results.tree, rows),
    consensus: treePlot('consensus', 'The consensus tree', results.consensus, rows),
  };
  const tables = [neighboursTable(results), rollingTable(results)].filter((table) => table.rows.length > 0);
  const sections: Section[] = [
    {
      id: 'pca',
      title: 'Principal components',
      blocks: [
        figure(
          `The texts on the first two components of ${counted(words.length, term)} (${pca} PCA). A star is a disputed text. A name or number is left out where it has no room.`,
          pcaPlot(results),
        ),
        figure(
          `The ${term}s that load most: each pulls the texts that use it in its own direction. A dot is one whose label has no room.`,
          loadingsPlot(results),
        ),
      ],
    },
    { id: 'neighbours', title: 'The disputed texts', blocks: tables.map((table) => ({ table })) },
    {
      id: 'tree',
      title: 'Tree',
      blocks: [
        figure(
          `Ward’s tree (${linkage}) of the ${distance} distances on ${counted(words.length, term)}. The further right two branches meet, the nearer their texts.`,
          trees.tree,
        ),
      ],
    },
    {
      id: 'consensus',
      title: 'Consensus tree',
      blocks: [
        figure(
          `The groups found in over half of ${counted(treeWords.length, 'tree')}, of ${whole(treeWords[0])} to ${counted(treeWords.at(-1)!, term)}, each with its number of trees. It has no root. Texts that hang from the left edge are in no group, and their order means nothing.`,
          trees.consensus,
        ),
      ],
    },
    {
      id: 'map',
      title: 'Distance map',
      blocks: [
        figure(
          `The ${distance} distances, with rows and columns in the order of the tree. Darker is nearer.`,
          distanceMap(results),
        ),
      ],
    },
    { id: 'zeta', title: 'Zeta', blocks: zeta ? [{ table: zetaTable(zeta, term) }] : [] },
    { id: 'cursus', title: 'Cursus', blocks: cursusBlocks(results) },
  ];
  const answer = explorationAnswer({ ...inputs, results });
  const names = rows.map(({ name }) => name);
  return {
    title: results.study.title,
    answer,
    sections: [...sections.filter(({ blocks }) => blocks.length > 0), ...corpusSection(inputs)],
    method: explorationMethod(results),
    files: {
      ...Object.fromEntries(
        (['tree', 'consensus'] as const).flatMap((key) => [
          [`${key}.nwk`, newick(results[key], names)],
          [`figures/${key}.svg`, `${trees[key].draw(SCREEN)[0]}\n`],
        ]),
      ),
    },
    sheets: { ...explorationSheets(results), cursus: cursusRows(results) },
    numbers: explorationNumbers(inputs.results),
    summary: [answer.headline, ...nearestLines(results), ...answer.cautions],
    warnings: results.warnings,
    corpora: results.corpora,
  };
}

function explorationAnswer({ results, changes }: ReportInputs<LabelledResults>): Answer {
  const { rows, tooShort, settings, study } = results;
  const known = rows.flatMap((row, at) => (isDisputed(row) ? [] : at));
  const withOwn = known.filter((row) => rows[neighboursOf(results, row)[0]]?.author === rows[row].author);
  const unit = settings.sample ? 'sample' : 'text';
  const lines = nearestLines(results);
  return {
    headline: `${whole(withOwn.length)} of ${counted(known.length, `known ${unit}`)} lie nearest to one by the same author.`,
    explanation: [
      `From ${counted(authorsOf(rows).length, 'author')}, with ${study.normalise} spelling${settings.sample ? `, in samples of ${whole(settings.sample)} words` : ''}.`,
      ...(lines.length <= LINES_SHOWN ? lines : []),
    ].join(' '),
    tiles: [],
    cautions: [
      ...cautionsOf(results, changes),
      ...(tooShort.length > 0
        ? [
            `Shorter than a sample, and so left out: ${tooShort.length > 2 * LINES_SHOWN ? `${counted(tooShort.length, 'text')}, among them ` : ''}${listed(tooShort.slice(-2 * LINES_SHOWN))}.`,
          ]
        : []),
      'Every text has a nearest one, also if its author is not here, and texts group by genre and length too. Only an attribution gives the strength of the evidence. `medlatin attribute` makes one.',
    ],
  };
}
