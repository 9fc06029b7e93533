import type { MethodName } from '../../../lib/methods/catalogue.js';

interface Description {
  title: string;
  /** The row of the paper's Table 1 that it stands for, what those authors specify, and what had to be chosen here. */
  system?: string;
  theirs?: string;
  ours?: string;
}

export const describe = (method: string): Description => DESCRIPTIONS[method as MethodName];

const DESCRIPTIONS: Record<MethodName, Description> = {
  ridge: { title: 'kernel ridge regression' },
  habits: { title: 'the choices among words that do the same work' },
  medievalla: { title: 'the paper’s logistic regression' },
  delta: {
    title: 'the nearest text',
    system: 'Kabala 2020',
    theirs:
      'the nearest known text, by stylo’s distances or Bray–Curtis. The default, Burrows on 100 words, is stylo’s; Kabala has 250.',
    ours: 'Kabala’s other distances, which could not be obtained; each distance as a share of the text’s mean one.',
  },
  'frequent-words': {
    title: 'logistic regression on the commonest words',
    system: 'Kabala 2020',
    theirs: 'logistic regression on the 250 commonest words.',
    ours: 'z of passages of 1,000 words, one author against the rest, balanced classes, and C.',
  },
  profile: {
    title: 'the distance to an author’s profile',
    system: 'Kestemont et al. 2016',
    theirs: 'the distance from a text to the mean of an author’s rows (O1), in three spaces.',
    ours: 'tf and min-max as the default; each distance as a share of the mean over authors, not rescaled over a batch.',
  },
  impostors: {
    title: 'general impostors',
    system: 'Kestemont et al. 2016',
    theirs:
      '100 rounds of half the words against up to 30 profiles (O2). For a pair: words and pairs of words, 4,500 words a text, and min-max.',
    ours: 'tf and min-max as the default; the same draws for all texts. For a pair: the idf, and the settings that Stover et al.’s code has for blogs.',
  },
  intersection: {
    title: 'simplified profile intersection',
    system: 'Tuccinardi 2017',
    theirs: 'the intersection with an author’s commonest character 4- to 6-grams.',
    ours: 'the score in deviations of the author’s own windows, the threshold of −2.33, and the choice of n and profile size by AUC.',
  },
  'ngram-svm': {
    title: 'an SVM on word and character n-grams',
    system: 'Vainio et al. 2019',
    theirs: 'a balanced linear SVM on sublinear tf-idf of passages, whose scores are averaged.',
    ours: 'word 1- and 2-grams with character 3- and 4-grams, passages of 1,000 words, and C by five folds of documents.',
  },
  'pos-svm': {
    title: 'an SVM on parts of speech',
    system: 'Vainio et al. 2019',
    theirs: 'the same SVM on n-grams of parts of speech.',
    ours: 'runs of one to three universal tags, and the tagger.',
  },
  cnn: {
    title: 'a small convolutional network',
    system: 'Vainio et al. 2019',
    theirs: 'a convolutional network on passages of 500 characters, whose scores are averaged.',
    ours: 'a form some 330 times cheaper, with single characters and one layer of 64 filters that all authors share; its training; five folds.',
  },
  'one-class': {
    title: 'a one-class SVM',
    system: 'Forstall et al. 2011',
    theirs:
      'a one-class SVM (ν = 0.1, γ = 0.05) on functional bigrams, low-probability words and metre, in passages of 20 lines.',
    ours: 'the ten commonest bigrams, the share of rare words, passages of 130 words in prose, the metrical n-grams and the scanner.',
  },
};
