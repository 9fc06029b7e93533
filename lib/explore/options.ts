import type { DistanceName } from '../frequencies/choices.js';
import type { Counting } from '../frequencies/counting.js';
import type { Normalisation } from '../input/normalise.js';
import type { ListContent } from '../input/word-list.js';
import type { Windowing } from '../text/sliding-windows.js';

export const LINKAGES = ['ward.D', 'ward.D2'] as const;

export const PCA_KINDS = ['correlation', 'covariance'] as const;

export type Linkage = (typeof LINKAGES)[number];

export type PcaKind = (typeof PCA_KINDS)[number];

export interface ExploreOptions extends Counting<ListContent>, Windowing {
  words?: number;
  distance?: DistanceName;
  linkage?: Linkage;
  pca?: PcaKind;
  /** Cut each text into consecutive samples of so many words. */
  sample?: number;
  /** Count only these function words, which are spelt as the texts are. Zeta still takes all words. */
  only?: string[];
  /** The numbers of words for the consensus tree: from, to and step. */
  consensus?: number[];
  zeta?: string[];
  /** How the texts were cleaned, so that the lists can be spelt alike. Default: edition. */
  normalise?: Normalisation;
  /** The same as a `normalise` of levelled. */
  isLevelled?: boolean;
}
