// From a text as printed to the tokens of a treebank, and their tags.
import { normalise } from '../../input/normalise.js';
import { TAGS } from './conllu.js';
import { type Tagger, taggerFor } from './tagger.js';
import { wordOf } from './word-features.js';

/** Words whose -que is no "and", whatever a small treebank has of them. They are folded. */
const WHOLE =
  /^(?:at|ne|ita|quo|us|abs|deni|undi|ubi|uti|e|ini|obli|anti|reli|quando|(?:qu|cu|utr|uter|pler|unus?qu|unamqu|unumqu|unicu|uniuscu)\p{L}*|\p{L}*cun)que$/u;

/** Returns what tags a text. Punctuation guides the tagger, and has no tag in the result. */
export function textTagger(tagger: Tagger): (printed: string) => string[] {
  const tag = taggerFor(tagger);
  const unsplit = new Set(tagger.unsplit);
  return (printed) =>
    normalise(printed, 'edition')
      .split(/(?<=[.?!]["')]*) /)
      .flatMap((sentence) => {
        const forms = tokensOf(sentence, unsplit);
        return tag(forms).flatMap((found, at) => (/\p{L}/u.test(forms[at]) ? TAGS[found] : []));
      });
}

export const tokensOf = (sentence: string, unsplit: ReadonlySet<string>): string[] =>
  (sentence.match(/[\p{L}\p{M}]+|[.,;:?!]/gu) ?? []).flatMap((form) => {
    if (!/.que$/i.test(form)) return form;
    const { folded } = wordOf(form);
    return WHOLE.test(folded) || unsplit.has(folded) ? form : [form.slice(0, -3), 'que'];
  });
