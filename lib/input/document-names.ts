const TEXT_EXTENSION = /\.(?:txt|text|xml|tei)$/i;
const WORD_PROCESSOR_EXTENSION = /\.(?:pdf|docx?|odt|rtf|pages)$/i;
const ABOUT_THE_FOLDER = /^(?:read[ _-]?me|licen[cs]e|copying|changelog|leggimi)(?![a-z])/i;
const AUTHOR_AND_TITLE = /^(.+?)(?:_| [-–—] )(.+)$/s;

export type DocumentName =
  | { kind: 'document'; author: string; /** The same for all three ways of naming. */ sortKey: string }
  | { kind: 'not-text' }
  | { kind: 'skipped'; reason: string };

/** Reads `Author_Title.txt`, `Author - Title.txt` or `Author/Title.txt`, given relative to the corpus. */
export function parseDocumentName(path: string): DocumentName {
  const parts = path.normalize('NFC').split('/');
  const file = parts.at(-1)!;
  if (ABOUT_THE_FOLDER.test(file)) return { kind: 'skipped', reason: 'a readme or licence, not a document' };
  if (WORD_PROCESSOR_EXTENSION.test(file)) return { kind: 'not-text' };
  if (!TEXT_EXTENSION.test(file)) return { kind: 'skipped', reason: 'not a .txt or .xml file' };
  const [author, title] =
    parts.length > 1 ? [parts[0], parts.slice(1).join('/')] : (AUTHOR_AND_TITLE.exec(file)?.slice(1) ?? []);
  if (!author?.trim())
    return { kind: 'skipped', reason: 'its name gives no author; call it Author_Title.txt' };
  return {
    kind: 'document',
    author: author.trim(),
    sortKey: `${author.trim()}_${title.replace(TEXT_EXTENSION, '.txt')}`,
  };
}
