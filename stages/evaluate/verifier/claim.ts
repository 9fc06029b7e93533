import type { Claim } from '../../../schemas/source/verifier/results.js';

/** Half a unit of the third decimal: the value rounds to the printed one. */
const ROUNDING = 0.0005 + 1e-12;

type ClaimHeading = Pick<Claim, 'id' | 'group' | 'where' | 'label' | 'format' | 'published'>;

export interface Evidence {
  recomputed?: number;
  tolerance?: number;
  /** Asked only if the values differ. It returns the cause that it can show, if any. */
  explain?(matches: (value: number) => boolean): string | undefined;
  overOrders?: [number, number];
}

/** Returns what judges a claim of this group and format. */
export const claimsOf =
  (group: Claim['group'], format: Claim['format']) =>
  (id: string, where: string, label: string, published: number, evidence: Evidence): Claim =>
    judgeClaim({ id, group, where, label, format, published }, evidence);

export function judgeClaim(heading: ClaimHeading, evidence: Evidence): Claim {
  const { recomputed, overOrders, tolerance = heading.format === 'decimal' ? ROUNDING : 0 } = evidence;
  if (recomputed === undefined) return { ...heading, status: 'not-computed' };
  const { published } = heading;
  const matches = (value: number): boolean => Math.abs(value - published) <= tolerance;
  const cause = matches(recomputed) ? undefined : evidence.explain?.(matches);
  return {
    ...heading,
    recomputed,
    status: matches(recomputed) ? 'reproduced' : cause ? 'explained' : 'unexplained',
    cause,
    overOrders,
    withinOrders:
      overOrders && published >= overOrders[0] - tolerance && published <= overOrders[1] + tolerance,
  };
}
