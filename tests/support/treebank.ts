import { letter } from './rig.js';

const TAG_BY_ENDING = [
  [/^[.,;:?!]$/, 'PUNCT'],
  [/^(?:et|sed|nam|aut|uel|vel|atque|que)$/, 'CCONJ'],
  [/^(?:in|ad|de|ex|per|cum|pro|ab)$/, 'ADP'],
  [/^qu/, 'PRON'],
  [/^.{1,4}$/, 'ADV'],
  [/(?:t|tur|mus|re)$/, 'VERB'],
  [/[sa]$/, 'NOUN'],
  [/./, 'ADJ'],
];

/** A stand-in for a treebank: the words of a text, tagged by their shape. */
export const conlluOf = (text) =>
  text
    .split(/(?<=[.?!]) /)
    .map((sentence) =>
      sentence
        .match(/\p{L}+|[.,;:?!]/gu)
        .map((form, at) =>
          [
            at + 1,
            form,
            '_',
            TAG_BY_ENDING.find(([shape]) => shape.test(form.toLowerCase()))[1],
            ...'______',
          ].join('\t'),
        )
        .join('\n'),
    )
    .join('\n\n');

export const TREEBANK = conlluOf(
  ['Fictus', 'Imaginarius', 'Simulata'].map((author) => letter(author, 7000, 40)).join(' '),
);
