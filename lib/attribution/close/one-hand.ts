// Which of a corpus's names may be one writer. A method tells any groups of texts apart, so its success cannot show that.
import { groupBy } from '../../general/groups.js';
import { mean, sum } from '../../numeric/elementary.js';
import { isClose } from '../answers.js';
import { judgeClosely, shippedLog10Lr } from './close-ratio.js';
import { asWorks, pooled } from './counted.js';
import { formOf } from './form.js';
import { LEAST_WORDS } from './lengths.js';
import { measure, profileOf } from './measure.js';
import { leftOutFor, type MarkedText } from './reference.js';
import { spaceWithout } from './space.js';

/** Each pair needs a reference of its own, so all are first sifted with the whole reference, and so many are judged. */
const MOST_PAIRS = 40;
/** In log₁₀. Their own works in the reference make a pair seem less close than it is. */
const WORTH_JUDGING = -0.3;

export interface NamedWorks {
  author: string;
  texts: MarkedText[];
}

export interface OneHand {
  authors: string[];
  closeLog10Lr: number;
}

/** The strongest first. Each name's texts are taken as one text and judged for the other, and the two ratios are averaged. */
export function pairsByOneHand(names: NamedWorks[], without: string[]): OneHand[] {
  const pairs = likeliestPairs(names);
  // A reference writer whose works stand here under another name may be behind any of the names.
  const unnamed = [...new Set(pairs.flat())].flatMap(({ author, texts }) => {
    const byName = leftOutFor([author], [], []).authors;
    return leftOutFor([], texts, []).authors.filter((writer) => !byName.includes(writer));
  });
  return pairs
    .map((pair) => {
      const authors = pair.map(({ author }) => author);
      const left = pair.flatMap(({ author, texts }) => leftOutFor([author, ...without], texts, []).authors);
      const leftOut = { authors: [...new Set([...left, ...unnamed])].sort(), works: [] };
      const log10Lrs = pair.map(
        ({ texts }, at) =>
          judgeClosely({ ...pooled(texts), marks: [] }, pair[1 - at].texts, [], leftOut)!.log10Lr,
      );
      return { authors, closeLog10Lr: Math.round(1e6 * mean(log10Lrs)) / 1e6 };
    })
    .filter(({ closeLog10Lr }) => isClose(closeLog10Lr))
    .sort((a, b) => b.closeLog10Lr - a.closeLog10Lr);
}

function likeliestPairs(names: NamedWorks[]): NamedWorks[][] {
  const long = names.filter(({ texts }) => sum(asWorks(texts).map(({ words }) => words)) >= LEAST_WORDS);
  const pairs = [...groupBy(long, ({ texts }) => formOf(texts))].flatMap(([form, own]) => {
    const space = spaceWithout(form, { authors: [], works: [] });
    const asText = own.map(({ texts }) => profileOf(space, [pooled(texts)]));
    const asAuthor = own.map(({ texts }) => profileOf(space, asWorks(texts)));
    const log10Lr = (text: number, author: number): number =>
      shippedLog10Lr(measure(space, asText[text], asAuthor[author]));
    return own.flatMap((second, b) =>
      own
        .slice(0, b)
        .map((first, a) => ({ pair: [first, second], log10Lr: mean([log10Lr(a, b), log10Lr(b, a)]) })),
    );
  });
  return pairs
    .filter(({ log10Lr }) => log10Lr >= WORTH_JUDGING)
    .sort((a, b) => b.log10Lr - a.log10Lr)
    .slice(0, MOST_PAIRS)
    .map(({ pair }) => pair);
}
