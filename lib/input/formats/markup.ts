import { counted } from '../../general/phrases.js';
import { countWords } from '../../text/words.js';
import { languageOf } from '../language.js';
import { dropPageLines } from '../page-lines.js';
import type { FileText } from '../file-text.js';
import type { TextWarning } from '../warning.js';
import type { Dialect } from './dialect.js';
import { isUnseen, leftOutWarnings } from './left-out.js';
import { Rendering } from './rendering.js';
import type { Element } from './tree.js';

export type { Dialect, Role } from './dialect.js';

/** A translation also has bits of Latin in it; a text with a facing one has about half. */
const LEAST_LATIN_SHARE = 0.25;

/**
 * The text of some elements with and without its citations, less the parts that are marked as in another language.
 * `outside` is the rest of the file, which counts as left out.
 */
export function readMarkup(bodies: Element[], dialect: Dialect, outside: Element[] = []): FileText {
  const rendering = new Rendering(bodies, dialect);
  const { citations, foreign, omissions } = rendering;
  const all = rendering.textWithout([]);
  const latin = foreign.length > 0 ? latinPart(all, rendering.textWithout(foreign)) : undefined;
  const whole = latin?.text ?? all;
  const unread = outside.map((element) => ({ name: element.name, nodes: [element] }));
  return {
    whole,
    uncited:
      citations.length > 0 ? rendering.textWithout(latin ? [...citations, ...foreign] : citations) : whole,
    warnings: [
      ...(latin?.warnings ?? []),
      ...leftOutWarnings(all, [...omissions, ...unread], dialect.isUncounted ?? isUnseen),
    ],
  };
}

/** Nothing if the text is not a Latin one. */
function latinPart(all: string, text: string): { text: string; warnings: TextWarning[] } | undefined {
  const before = countWords(all);
  const after = countWords(text);
  if (after < LEAST_LATIN_SHARE * before || languageOf(dropPageLines(text).text) === 'other')
    return undefined;
  const message = `has ${counted(before - after, 'word')} marked as in another language, which were left out`;
  return { text, warnings: before > after ? [{ code: 'other-language', message }] : [] };
}
