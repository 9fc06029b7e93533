import type { Claim, Comparison, Validation } from '../../../../schemas/source/verifier/results.js';
import {
  type Block,
  type Cell,
  grouped,
  numberColumns,
  type Outcome,
  type Section,
  type Table,
  textColumns,
} from '../../shared/document.js';
import type { ReportInputs } from '../../shared/inputs.js';
import { signed, STATUS_NAMES, yesNo } from '../../shared/wording.js';
import { claimValue, gridValue, learnerTraits, outcomeOf, recomputedValue } from '../wording.js';

const GROUPS: Record<Claim['group'], string> = {
  verdicts: 'Verdicts and posteriors',
  validation: 'Leave-one-out results',
  dataset: 'Documents, rows and features',
  'word-counts': 'Word counts',
};

const RULES = [
  {
    term: 'Reproduced.',
    text: 'A count or verdict is equal; an F1 or accuracy rounds to the printed value; a posterior is within 0.001, since the paper cuts those off rather than rounding them.',
  },
  {
    term: 'Different, cause shown (†).',
    text:
      'This run demonstrates the cause. For a posterior: the same verifier gives the published value at another grid value. For a leave-one-out figure: ' +
      'the authors’ own decisions give it, and each of them that differs from this run’s is reached here at another grid value. ' +
      'For the rest: the paper’s own arithmetic shows it.',
  },
  {
    term: 'Different, between two counts (§).',
    text: 'A word count that lies between ours with and without citations. That test can hardly fail, and shows no cause.',
  },
  {
    term: 'Different, unexplained (‡).',
    text: 'Any other difference. One such figure turns the answer above to “not fully”, unless it is a word count: no result rests on those.',
  },
  {
    term: 'Not computed.',
    text: 'The run did not cover all that the figure needs, or a fit behind it did not converge. It never counts as reproduced.',
  },
];

export function claimsSection({ results }: ReportInputs): Section[] {
  const { comparison, arms: variants } = results;
  if (!comparison) return [];
  const { claims } = comparison;
  const differing = claims.filter(
    ({ status, group }) => (status === 'explained' || status === 'unexplained') && group !== 'word-counts',
  );
  const blocks: Block[] = [{ table: overview(comparison) }, { list: RULES }];
  if (differing.length > 0) {
    const caption = 'The figures that differ from the paper, word counts aside.';
    blocks.push(
      { heading: 'What differs, and why' },
      { table: claimTable('differences', caption, differing) },
    );
  }
  const decisions = differingDecisions(variants[0].validations);
  if (decisions.length > 0) {
    const paragraph =
      'The authors’ program breaks ties between folds by the order in which the disk lists the files, and that order was not recorded. ' +
      'Other folds may choose another grid value; the model at a given value stays the same. A score above 0 means yes, and the chosen value is in bold.';
    blocks.push(
      { heading: 'The decisions that differ' },
      { paragraph },
      ...decisions.map((table) => ({ table })),
    );
  }
  const table = claimTable('claims', 'Every published figure, beside its recomputed value.', claims);
  blocks.push({ folded: { summary: `All ${claims.length} published figures`, blocks: [{ table }] } });
  return [{ id: 'claims', title: 'Claims', blocks }];
}

export const recomputedCell = (claim: Claim): Cell => ({
  text: recomputedValue(claim),
  status: outcomeOf(claim),
});

/** The recomputed and the published value, for two neighbouring columns. */
export function claimCells({ results }: ReportInputs, id: string): Cell[] | undefined {
  const claim = results.comparison?.claims.find((each) => each.id === id);
  return claim && [recomputedCell(claim), claimValue(claim, claim.published)];
}

function overview({ claims }: Comparison): Table {
  const statuses = Object.keys(STATUS_NAMES) as Outcome[];
  return {
    id: 'summary',
    caption: 'The published figures by kind and outcome.',
    columns: [
      ...textColumns('Kind of figure'),
      ...numberColumns(...statuses.map((status) => STATUS_NAMES[status])),
    ],
    rows: Object.entries(GROUPS).map(([group, name]) => [
      name,
      ...statuses.map((status) =>
        String(claims.filter((claim) => claim.group === group && outcomeOf(claim) === status).length),
      ),
    ]),
    uses: () => true,
  };
}

function claimTable(id: string, caption: string, claims: Claim[]): Table {
  return {
    id,
    caption,
    columns: [
      ...textColumns('Figure', 'In the paper'),
      ...numberColumns('here', 'paper'),
      ...textColumns('Outcome'),
    ],
    rows: claims.map((claim) => [
      claim.label,
      claim.where,
      recomputedCell(claim),
      claimValue(claim, claim.published),
      outcomeOf(claim) === 'bounded'
        ? claim.cause!.replace(/^[^:]*/, 'Between two counts')
        : (claim.cause ?? STATUS_NAMES[claim.status]),
    ]),
    uses: () => true,
  };
}

/** One table for each grid. */
function differingDecisions(validations: Validation[]): Table[] {
  const all = validations.flatMap(({ corpus, learner, verifiers }) =>
    verifiers.flatMap(({ author, decisions }) =>
      decisions
        .filter(({ decision, authorsDecision }) => authorsDecision === !decision)
        .map((cycle) => ({
          ...cycle,
          corpus,
          learner,
          author,
          axis: `${learnerTraits(learner).parameter} ${cycle.grid.join()}`,
        })),
    ),
  );
  return [...new Set(all.map(({ axis }) => axis))].map((axis) => {
    const own = all.filter((cycle) => cycle.axis === axis);
    const { parameter } = learnerTraits(own[0].learner);
    return {
      id: `differing-decisions-${[...new Set(own.map(({ learner }) => learner))].join('-')}`,
      caption: `Decisions that differ from the authors’, with the score at every value of ${parameter}.`,
      columns: [
        ...textColumns('Verifier', 'Document', 'Here', 'Authors'),
        ...grouped(`Score at ${parameter}`, numberColumns(...own[0].grid.map(gridValue))),
      ],
      rows: own.map((cycle) => [
        `${cycle.author}, ${cycle.learner}, ${cycle.corpus}`,
        cycle.document,
        yesNo(cycle.decision),
        yesNo(!cycle.decision),
        ...cycle.scores.map((score, step) =>
          cycle.unconverged.includes(cycle.grid[step])
            ? 'unconverged'
            : { text: signed(score), isStrong: cycle.grid[step] === cycle.parameter },
        ),
      ]),
      uses: ({ stage, corpus, learner }) =>
        ['fetch', 'cross-validate'].includes(stage) &&
        own.some((cycle) => cycle.corpus === corpus && cycle.learner === learner),
    };
  });
}
