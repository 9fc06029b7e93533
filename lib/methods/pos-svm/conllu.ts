// Reads the forms and universal tags of a CoNLL-U file.
import { InputError } from '../../errors.js';

export const TAGS = 'ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X'.split(
  ' ',
);

export interface TaggedSentence {
  /** The syntactic words: arma, uirum, que. */
  forms: string[];
  tags: number[];
  /** The words as they are written: arma, uirumque. */
  written: string[];
}

/** Throws an InputError, worded to follow the file's name. */
export function readConllu(content: string): TaggedSentence[] {
  const sentences: TaggedSentence[] = [];
  let sentence: TaggedSentence | undefined;
  let writtenUpTo = 0;
  for (const [index, line] of content
    .replaceAll('\ufeff', '')
    .split(/\r\n?|\n/)
    .entries()) {
    if (line.trim() === '') sentence = undefined;
    if (line.trim() === '' || line.startsWith('#')) continue;
    const fields = line.split('\t');
    const [, first, mark, last] = /^(\d+)(?:([-.])(\d+))?$/.exec(fields[0]) ?? [];
    if (fields.length !== 10 || first === undefined)
      throw new InputError(
        `line ${index + 1} is not CoNLL-U, which has a word's number and nine more fields, separated by tabs. Name a .conllu file of Universal Dependencies.`,
      );
    if (!sentence) {
      sentences.push((sentence = { forms: [], tags: [], written: [] }));
      writtenUpTo = 0;
    }
    // An empty node stands for a word that is not in the text.
    if (mark === '.') continue;
    const [, form, , tag] = fields;
    if (Number(first) > writtenUpTo) sentence.written.push(form);
    writtenUpTo = Math.max(writtenUpTo, Number(last ?? first));
    if (mark === '-') continue;
    if (!TAGS.includes(tag))
      throw new InputError(
        `line ${index + 1} has "${tag}" where a universal part of speech, such as NOUN, must stand. Name a treebank that has them in its fourth field.`,
      );
    sentence.forms.push(form);
    sentence.tags.push(TAGS.indexOf(tag));
  }
  if (sentences.every(({ forms }) => forms.length === 0))
    throw new InputError('it holds no sentences. Name a .conllu file of Universal Dependencies.');
  return sentences;
}
