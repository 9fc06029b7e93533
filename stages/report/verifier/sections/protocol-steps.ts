import { type Table, textColumns } from '../../shared/document.js';

const STEPS = [
  ['Sentence ends', 'NLTK’s English model', 'A plain rule for Latin'],
  ['Short sentences', 'Joined once', 'Joined until long enough'],
  [
    'Punctuation',
    'Inner periods and hyphens stay; word n-grams drop one-letter words',
    'Removed before all features',
  ],
  ['Length features', '22 and 67 columns, cumulative', '23 and 68 columns, one per length'],
  ['Verbal endings', 'Three are listed twice', 'Each once'],
  ['Vocabulary and idf', 'From the whole corpus, held-out document included', 'From the training rows only'],
  ['Chi-square', 'On tf-idf values', 'On presence in a row'],
  ['Weighting', 'Smoothed idf plus 1', 'ltc: (1 + ln tf) · ln(N / df)'],
  ['Naive Bayes grid', 'α up to 0.1', 'α up to 1'],
  ['Folds', 'By document; ties follow the order of the files', 'By document, stratified and seeded'],
];

export const stepsTable = (): Table => ({
  id: 'protocol-steps',
  caption: 'Where the paper’s program (as-run) and its text (as-described) differ.',
  columns: textColumns('Step', 'as-run', 'as-described'),
  rows: STEPS,
});
