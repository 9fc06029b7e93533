// What the user has laid out. The window holds it and sends it whole with each request, so the worker can be ended at any time.
import type { CitationRule } from '../lib/input/citations.js';
import { DEFAULT_METHOD, type MethodName } from '../lib/methods/catalogue.js';

export interface Held {
  /** New whenever the content is. */
  id: string;
  /** With `/`, from the folder that was dropped. */
  path: string;
  blob: Blob;
}

export interface CorpusItem extends Held {
  /** In place of what the commands would guess. */
  author?: string;
  title?: string;
  isLeftOut?: boolean;
}

export interface Library extends Held {
  /** The archive of the built-in library, and not a corpus of the user's. */
  isBuiltIn: boolean;
}

export interface Desk {
  corpus: CorpusItem[];
  texts: Held[];
  pasted: string;
  library?: Library;
  question: 'attribute' | 'compare' | 'seams' | 'explore';
  /** Empty for "who?". */
  author: string;
  method: MethodName;
  citations?: CitationRule;
  functionWords?: boolean;
  /** The demo's texts are there. */
  isSynthetic?: boolean;
}

export const EMPTY_DESK: Desk = {
  corpus: [],
  texts: [],
  pasted: '',
  question: 'attribute',
  author: '',
  method: DEFAULT_METHOD,
};

export const PASTED = 'pasted text.txt';

export const hold = (path: string, blob: Blob): Held => ({
  id: crypto.getRandomValues(new Uint32Array(3)).join('-'),
  path: path.normalize('NFC'),
  blob,
});
