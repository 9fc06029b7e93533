// Every method at once, for the API. The stages load each from a bundle of its own.
import type { MethodName } from './catalogue.js';
import { method as cnn } from './cnn.js';
import { method as delta } from './delta.js';
import { method as frequentWords } from './frequent-words.js';
import { method as impostors } from './impostors.js';
import { method as intersection } from './intersection.js';
import { method as medievalla } from './medievalla.js';
import type { Method } from './method.js';
import { method as ngramSvm } from './ngram-svm.js';
import { method as oneClass } from './one-class/index.js';
import { method as posSvm } from './pos-svm.js';
import { method as profile } from './profile.js';
import { method as ridge } from './ridge/index.js';

export const IMPLEMENTATIONS: Record<MethodName, Method> = {
  ridge,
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
