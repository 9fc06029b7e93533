import type { DistanceName } from '../frequencies/choices.js';

export const LINKAGES = ['ward.D', 'ward.D2'] as const;

export const PCA_KINDS = ['correlation', 'covariance'] as const;

export type Linkage = (typeof LINKAGES)[number];

export type PcaKind = (typeof PCA_KINDS)[number];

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
