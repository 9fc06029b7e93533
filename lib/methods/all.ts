// Every method at once, for the API. The stages load each from a bundle of its own.
import type { MethodName } from './catalogue.js';
import { method as cnn } from './cnn/index.js';
import { method as delta } from './delta/index.js';
import { method as frequentWords } from './frequent-words/index.js';
import { method as habits } from './habits/index.js';
import { method as impostors } from './impostors/index.js';
import { method as intersection } from './intersection/index.js';
import { method as medievalla } from './medievalla/index.js';
import type { Method } from './method.js';
import { method as ngramSvm } from './ngram-svm/index.js';
import { method as oneClass } from './one-class/index.js';
import { method as posSvm } from './pos-svm/index.js';
import { method as profile } from './profile/index.js';
import { method as ridge } from './ridge/index.js';

export const IMPLEMENTATIONS: Record<MethodName, Method> = {
  ridge,
  habits,
  medievalla,
  delta,
  'frequent-words': frequentWords,
  profile,
  impostors,
  intersection,
  'ngram-svm': ngramSvm,
  'pos-svm': posSvm,
  cnn,
  'one-class': oneClass,
};
