// Metre bends a writer's choices, so verse has a reference of its own.
import { sharesOf, type Spread } from '../../methods/habits/scores.js';
import { ln, sum } from '../../numeric/elementary.js';
import { type Counted, pooled } from './counted.js';
import { type Form, FORMS, referenceWorks } from './reference.js';
import { fitSpread } from './spread.js';

/** In natural log odds. Ornate prose reaches about half of it. */
const PLAINLY = 10;

let spreads: Spread[] | undefined;

/** Nothing where the choices leave it open. */
export function plainFormOf(texts: readonly Counted[]): Form | undefined {
  spreads ??= FORMS.map((form) => fitSpread(referenceWorks().filter((work) => work.form === form)));
  const { angles, variances } = sharesOf(pooled(texts).counts);
  const [prose, verse] = spreads.map(({ mean, within, between }) =>
    sum(
      mean.map((centre, column) => {
        const width = within[column] + between[column] + variances[column];
        const miss = angles[column] - centre;
        return 4 * ln(width) - 4.5 * ln(width + (miss * miss) / 8);
      }),
    ),
  );
  return verse - prose > PLAINLY ? 'verse' : prose - verse > PLAINLY ? 'prose' : undefined;
}

export const formOf = (texts: readonly Counted[]): Form => plainFormOf(texts) ?? 'prose';
