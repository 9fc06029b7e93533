// Planning opens more than the texts that it cleans: tables of authors, lists of words, other editions. A run must know them all.

interface ListedFile {
  name: string;
  location: string;
  isText: boolean;
}

export interface Witness {
  /** By location. */
  read: Map<string, Buffer>;
  /** For each folder or zip that was read as a corpus, its files. */
  listed: Map<string, ListedFile[]>;
}

let present: Witness | undefined;

/** Planning never waits, so nothing else can read in the meantime. */
export function witnessed<Result>(plan: () => Result): { result: Result; witness: Witness } {
  const witness: Witness = { read: new Map(), listed: new Map() };
  present = witness;
  try {
    return { result: plan(), witness };
  } finally {
    present = undefined;
  }
}

export const noteRead = (location: string, bytes: Buffer): void => void present?.read.set(location, bytes);

export const noteListed = (corpus: string, files: ListedFile[]): void =>
  void present?.listed.set(corpus, files);
