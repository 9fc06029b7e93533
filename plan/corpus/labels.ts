// A path such as phi1351/phi003/phi1351.phi003.perseus-lat1 tells a reader nothing.
import { authorKey } from '../../lib/input/author-names.js';
import { TEXT_EXTENSION } from '../../lib/input/formats/index.js';
import { teiTitle } from '../../lib/input/formats/tei.js';
import type { LabelledText } from '../../stages/report/shared/text-labels.js';
import { inHeader } from './cts.js';
import type { DocumentFile } from './documents.js';
import type { NamedText } from './source-files.js';

/** Author and title, unless the path says both. */
export function labelOf(document: DocumentFile): string | undefined {
  const { name, author } = document;
  const isInPath = (words: string): boolean => authorKey(name).includes(authorKey(words));
  const title = document.title.replace(TEXT_EXTENSION, '');
  return isInPath(author) && isInPath(title) ? undefined : `${author}: ${title}`;
}

/** A disputed text has no author to show. */
export const titleOf = (text: NamedText, documents: DocumentFile[]): string | undefined => {
  const same = documents.find(({ location }) => location === text.location);
  return same && !labelOf(same) ? undefined : (same?.title ?? inHeader({ ...text, bytes: 0 }, teiTitle));
};

/** A label that the study gives comes before the text's own title. */
export const withTitles = (
  texts: (NamedText & { label?: string })[],
  corpora: { documents: DocumentFile[] }[],
): LabelledText[] => {
  const documents = corpora.flatMap((corpus) => corpus.documents);
  return texts.map((text) => ({
    name: text.name,
    label: (text.label ?? text.name) === text.name ? titleOf(text, documents) : text.label,
  }));
};
