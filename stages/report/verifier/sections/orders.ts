import { whole } from '../../../../lib/general/phrases.js';
import type { Claim, Validation } from '../../../../schemas/source/verifier/results.js';
import { type Block, numberColumns, type Section, type Table, textColumns } from '../../shared/document.js';
import type { ReportInputs } from '../../shared/inputs.js';
import { span, yesNo } from '../../shared/wording.js';
import { claimValue } from '../wording.js';
import { recomputedCell } from './claims.js';

export function ordersSection({ results }: ReportInputs): Section[] {
  const { validations } = results.arms[0];
  const orders = results.study.validationOrders;
  if (orders === 0 || validations.length === 0) return [];
  const decisions = validations.flatMap(({ verifiers }) =>
    verifiers.flatMap((verifier) => verifier.decisions),
  );
  const moving = decisions.filter(
    ({ decision, ordersSayingYes }) => ordersSayingYes !== (decision ? orders : 0),
  );
  const sentences = [
    `Under ${orders} seeded document orders, ${whole(moving.length)} of the ${whole(decisions.length)} decisions change at least once.`,
  ];
  const differing = decisions.filter(({ decision, authorsDecision }) => authorsDecision === !decision);
  if (differing.length > 0) {
    sentences.push(
      `Of the ${differing.length} that differ from the authors’, ${differing.filter((each) => moving.includes(each)).length} come out as theirs under some order.`,
    );
  }
  const claims =
    results.comparison?.claims.filter(({ group, overOrders }) => group === 'validation' && overOrders) ?? [];
  const outside = claims.filter(({ withinOrders }) => !withinOrders).length;
  if (claims.length > 0)
    sentences.push(
      `${claims.length - outside} of ${claims.length} published leave-one-out figures lie within their range, to the printed precision.`,
    );
  const all: Block = { table: rangeTable(validations, orders) };
  const tables: Block[] =
    claims.length > 0
      ? [
          { table: claimRanges(claims, orders) },
          { folded: { summary: 'The ranges of every verifier and learner', blocks: [all] } },
        ]
      : [all];
  return [
    { id: 'orders', title: 'Other document orders', blocks: [{ paragraph: sentences.join(' ') }, ...tables] },
  ];
}

function claimRanges(claims: Claim[], orders: number): Table {
  return {
    id: 'published-over-orders',
    caption: `Each published leave-one-out figure against its range over ${orders} seeded document orders.`,
    columns: [...textColumns('Figure'), ...numberColumns('here', 'range', 'paper', 'in range')],
    rows: claims.map((claim) => [
      claim.label,
      recomputedCell(claim),
      span(claim.overOrders!, (value) => claimValue(claim, value)),
      claimValue(claim, claim.published),
      { text: yesNo(claim.withinOrders!), isStrong: !claim.withinOrders },
    ]),
    uses: ({ stage }) => stage === 'cross-validate',
  };
}

function rangeTable(validations: Validation[], orders: number): Table {
  return {
    id: 'over-orders',
    caption: `F1 and accuracy over ${orders} seeded document orders.`,
    columns: [...textColumns('Corpus', 'Learner', 'Author'), ...numberColumns('F1', 'accuracy')],
    rows: validations.flatMap(({ corpus, learner, verifiers, overOrders }) =>
      [
        ...verifiers.map((verifier) => [
          verifier.author,
          span(verifier.overOrders!.f1),
          span(verifier.overOrders!.accuracy),
        ]),
        ['macro average', span(overOrders!.macroF1), span(overOrders!.accuracy)],
        ['micro average', span(overOrders!.microF1), span(overOrders!.accuracy)],
      ].map((cells) => [corpus, learner.toUpperCase(), ...cells]),
    ),
    uses: ({ stage }) => stage === 'cross-validate',
  };
}
