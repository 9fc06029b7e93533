// The types of all that each method stores, to which its schema is held.
import type { TextWarning } from '../input/warning.js';
import type { MethodName } from './catalogue.js';
import type { Method } from './method.js';
import type { Tagger } from './pos-svm/tagger.js';
import type { RidgeLibrary } from './ridge/regression.js';

type Of<Module> = Module extends { method: Method<infer Features, infer Model, infer Selection> }
  ? { features: Features; model: Model } & (unknown extends Selection ? unknown : { selection: Selection })
  : never;
type ForEach<Table extends Record<MethodName, object>> = Table;

export type Stored = ForEach<{
  ridge: Of<typeof import('./ridge/index.js')> & { library: RidgeLibrary };
  habits: Of<typeof import('./habits/index.js')>;
  medievalla: Of<typeof import('./medievalla/index.js')>;
  delta: Of<typeof import('./delta/index.js')>;
  'frequent-words': Of<typeof import('./frequent-words/index.js')>;
  profile: Of<typeof import('./profile/index.js')>;
  impostors: Of<typeof import('./impostors/index.js')>;
  intersection: Of<typeof import('./intersection/index.js')>;
  'ngram-svm': Of<typeof import('./ngram-svm/index.js')>;
  'pos-svm': Of<typeof import('./pos-svm/index.js')> & { tagger: Tagger; warnings: TextWarning[][] };
  cnn: Of<typeof import('./cnn/index.js')>;
  'one-class': Of<typeof import('./one-class/index.js')> & { warnings: TextWarning[][] };
}>;
