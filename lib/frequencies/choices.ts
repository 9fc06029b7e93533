// The names that a user can choose among, apart from their code, which most bundles do not need.

export const DISTANCE_NAMES = [
  'burrows',
  'eder',
  'argamon',
  'wurzburg',
  'cosine',
  'minmax',
  'manhattan',
  'eder-simple',
  'euclidean',
  'canberra',
  'canberra-unscaled',
  'bray-curtis',
  'chebyshev',
  'correlation',
] as const;
export const PROFILE_SPACES = ['tf', 'tf-std', 'tf-idf'] as const;
export const PROFILE_DISTANCES = ['minmax', 'cosine', 'manhattan', 'cng'] as const;

export type DistanceName = (typeof DISTANCE_NAMES)[number];
export type ProfileSpace = (typeof PROFILE_SPACES)[number];
export type ProfileDistance = (typeof PROFILE_DISTANCES)[number];

/** stylo's. */
export const DEFAULT_WORDS = 100;
export const DEFAULT_DISTANCE: DistanceName = 'burrows';
