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
export const LINKAGES = ['ward.D', 'ward.D2'] as const;
export const PCA_KINDS = ['correlation', 'covariance'] as const;

export type DistanceName = (typeof DISTANCE_NAMES)[number];
export type ProfileSpace = (typeof PROFILE_SPACES)[number];
export type ProfileDistance = (typeof PROFILE_DISTANCES)[number];
export type Linkage = (typeof LINKAGES)[number];
export type PcaKind = (typeof PCA_KINDS)[number];

/** stylo's. */
export const DEFAULT_WORDS = 100;
export const DEFAULT_DISTANCE: DistanceName = 'burrows';

export interface ExploreOptions {
  words?: number;
  distance?: DistanceName;
  linkage?: Linkage;
  pca?: PcaKind;
  /** Cut each text into consecutive samples of so many words. */
  sample?: number;
  /** Count only these. */
  only?: string[];
  /** The numbers of words for the consensus tree: from, to and step. */
  consensus?: number[];
  zeta?: string[];
  isLevelled?: boolean;
}
