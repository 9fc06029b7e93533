export interface MethodTraits {
  title: string;
  /**
   * How leave-one-out is cut into tasks. `closed`: not at all. `documents`: by document. `authors`: by author too,
   * each with a model of their own, and so only for authors with two documents or more.
   */
  split: 'closed' | 'documents' | 'authors';
  /** Rough CPU seconds for a megabyte of corpus: for each left-out document (and author), or for all if `closed`. */
  cost: number;
  /** The score above which the method itself says yes, if it has such a rule. */
  ownThreshold?: number;
  selects?: boolean;
  /** On how many pairs of each kind its comparison of two texts is calibrated, if it has one. */
  pairs?: number;
  /** The most passages of about 1,000 words that a corpus may have. */
  maxPassages?: number;
}

const TRAITS = {
  ridge: { title: 'kernel ridge regression', split: 'closed', cost: 0.4, pairs: 1500, maxPassages: 6000 },
  medievalla: {
    title: 'the paper’s logistic regression',
    split: 'authors',
    cost: 0.2,
    ownThreshold: 0,
    selects: true,
  },
} satisfies Record<string, MethodTraits>;

export type MethodName = keyof typeof TRAITS;

/** Each name is also a file or folder here, bundled apart so that a change to it reruns only its own tasks. */
export const METHODS: Record<MethodName, MethodTraits> = TRAITS;

export const METHOD_NAMES = Object.keys(METHODS) as MethodName[];

export const COMPARING_METHODS = METHOD_NAMES.filter((name) => METHODS[name].pairs);

export const DEFAULT_METHOD: MethodName = 'ridge';
