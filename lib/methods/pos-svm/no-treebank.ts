import { setting } from '../../general/settings.js';

export const NO_TREEBANK = `pos-svm needs a Latin treebank to train its tagger, since their licences let us ship none. Get one from https://universaldependencies.org, such as LLCT or ITTB, and name its .conllu files with ${setting('treebanks')}`;
