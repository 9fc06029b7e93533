// The order of the authors for one text, and whether the first can be named.
import { range } from '../../numeric/elementary.js';
import { canBeNamed } from '../answers.js';
import { ranked } from '../calibrating/standard-scores.js';
import type { Attributor, Weighed } from './weigh.js';

export interface Ranking {
  /** By author. */
  strengths: Weighed[];
  /** The candidates, and the library's writers, each the best first. */
  order: number[];
  writers: number[];
  /** The candidates', in their order. */
  ratios: number[];
  named?: number;
  isNearer(writer: number, than: number): boolean;
}

export function rankAuthors(
  { authorship, ranksByScore }: Attributor,
  weighed: (author: number) => Weighed,
): Ranking {
  const strengths = authorship.authors.map((_, author) => weighed(author));
  const scores = strengths.map(({ score }) => score);
  const byStrength = (authors: number[]): number[] =>
    ranked(authors, scores).sort((a, b) =>
      ranksByScore
        ? 0
        : (strengths[b].log10Lr ?? 0) - (strengths[a].log10Lr ?? 0) ||
          strengths[b].logOdds - strengths[a].logOdds,
    );
  const order = byStrength(authorship.candidates);
  const writers = byStrength(
    range(authorship.authors.length).slice(authorship.library?.ownAuthors ?? Infinity),
  );
  const isNearer = (writer: number, than: number): boolean => byStrength([than, writer])[0] === writer;
  const ratios = order.flatMap((author) => strengths[author].log10Lr ?? []);
  const isNamed =
    ratios.length > 0 &&
    canBeNamed(ratios) &&
    !writers.slice(0, 1).some((writer) => isNearer(writer, order[0]));
  return { strengths, order, writers, ratios, named: isNamed ? order[0] : undefined, isNearer };
}
