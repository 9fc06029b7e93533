import { range, softplus } from '../numeric/elementary.js';

/** Returns the share of true–false pairs that the scores order rightly, ties counting half, when each comes so many times. */
export function aucOf(
  scores: readonly number[],
  truth: readonly boolean[],
): (timesOf?: (pair: number) => number) => number {
  const order = range(scores.length).sort((a, b) => scores[a] - scores[b]);
  return (timesOf = () => 1) => {
    let area = 0;
    let falseBelow = 0;
    let trueSeen = 0;
    let tiedTrue = 0;
    let tiedFalse = 0;
    order.forEach((pair, place) => {
      if (truth[pair]) tiedTrue += timesOf(pair);
      else tiedFalse += timesOf(pair);
      if (place + 1 < order.length && scores[order[place + 1]] === scores[pair]) return;
      area += tiedTrue * (falseBelow + tiedFalse / 2);
      falseBelow += tiedFalse;
      trueSeen += tiedTrue;
      tiedTrue = tiedFalse = 0;
    });
    return area / (trueSeen * falseBelow);
  };
}

/** In bits. Cllr is the mean of its means over true and over false pairs: 0 is perfect, and 1 says nothing. */
export const ratioCost = (log10Lr: number, isTrue: boolean): number =>
  softplus((isTrue ? -log10Lr : log10Lr) * Math.LN10) / Math.LN2;
