import { formatOf, TEXT_EXTENSION } from './formats/index.js';

const UNREADABLE_EXTENSION = /\.(?:doc|rtf|pages)$/i;
const ABOUT_THE_FOLDER = /^(?:read[ _-]?me|licen[cs]e|copying|changelog|contributing|leggimi)(?![a-z])/i;
const STYLO_OUTPUT =
  /^(?:table_with_frequencies|wordlist|(?:stylo|classify|oppose|rolling_\w+)_config|final_results|cross_validation_summary|files_to_analyze|words_(?:preferred|avoided)|(?:features_analyzed|frequencies_analyzed|distance_table|freq_table)_.*)\.txt$/i;
const AUTHOR_AND_TITLE = /^(.+?)(?:_| [-–—] )(.+)$/s;
/** Underscores stand for blanks here, so they do not end the author. */
const SPACED_BY_UNDERSCORES = /^([^\d ]+?)_[-–—]_(.+)$/s;
const DOTTED = /^([^.]+)\.(\p{L}.*)$/su;
/** As in ovid.ars_amatoria, and not as in St.Augustine_Confessiones. */
const DOT_COMES_FIRST = /^\p{Ll}{3,}\.\p{Ll}/u;

/** Why a file is no document, whatever else its name says. */
export function whyNoDocument(file: string): string | undefined {
  if (ABOUT_THE_FOLDER.test(file)) return 'a readme or licence, not a document';
  if (STYLO_OUTPUT.test(file)) return "one of stylo's output files, not a document";
  if (/\.zip$/i.test(file)) return 'a zip within the corpus; unpack it';
  return TEXT_EXTENSION.test(file) || isUnreadable(file) ? undefined : 'not a kind of text that can be read';
}

export const isUnreadable = (file: string): boolean => UNREADABLE_EXTENSION.test(file);

/** Tesserae has vergil.aeneid.part.1.tess beside vergil.aeneid.tess. Gives the name of the whole, without an extension. */
export const wholeOf = (file: string): string | undefined => /^(.+?)\.part\.\d/.exec(file)?.[1];

/** Reads `Author_Title.txt`, `Author - Title.txt`, `An_Author_-_Title.txt` or `author.title.txt`. The title has no extension. */
export function splitFileName(file: string): { author: string; title: string } | undefined {
  const stem = file.replace(TEXT_EXTENSION, '');
  const patterns =
    formatOf(file) === 'tess' || DOT_COMES_FIRST.test(stem)
      ? [DOTTED, SPACED_BY_UNDERSCORES, AUTHOR_AND_TITLE]
      : [SPACED_BY_UNDERSCORES, AUTHOR_AND_TITLE, DOTTED];
  const [, author, title] = patterns.map((pattern) => pattern.exec(stem)).find(Boolean) ?? [];
  return author?.trim() ? { author: author.trim(), title } : undefined;
}
