// File names spell authors as GiovanniBoccaccio, and works as phi1351.phi003.perseus-lat1.xml. What is printed has
// their names; files for programs keep the ids.
import type { AnyResults, ReportInputs } from './inputs.js';
import { labelsByFile } from './text-labels.js';

const AUTHOR_ID = /(?<![\p{L}\p{N}_/#-])[\p{L}\p{N}]+(?![\p{L}\p{N}_])/gu;
/** Where a file's name may end, also that of a second text of one name. A bare word is never taken for a file. */
const FILE_END = /\.[a-z\d]+(?: \(\d+\))?(?![\p{L}\p{N}_/-]|\.[\p{L}\p{N}])/giu;
const WITHIN_A_PATH = /[\p{L}\p{M}\p{N}_/.-]$/u;
const NOT_RENAMED = ['id', 'href', 'command'];

/** Copies any part of a report or its results, with the names in place of the ids. A figure must be given them, to measure. */
export type Printer = <Part>(part: Part) => Part;

export function printNames({ published, results, texts = [] }: ReportInputs<AnyResults>): Printer {
  const works = published?.corpora.flatMap((corpus) => corpus.works) ?? [];
  const authors = new Map(
    works.filter(({ author, name }) => !name.includes(author)).map(({ author, name }) => [author, name]),
  );
  const all = [...results.corpora.flatMap(({ documents }) => documents), ...texts];
  const withLabels = labeller(
    all.map(({ name }) => name),
    labelsByFile(all),
  );
  const rename = (value: unknown, key: string, keepsFiles: boolean): unknown => {
    if (typeof value === 'string' && !NOT_RENAMED.includes(key))
      return (keepsFiles ? value : withLabels(value)).replace(AUTHOR_ID, (id) => authors.get(id) ?? id);
    if (Array.isArray(value)) return value.map((item) => rename(item, '', keepsFiles));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, item]) => [
        name,
        rename(item, name, keepsFiles || 'isAboutFiles' in value),
      ]),
    );
  };
  return <Part>(part: Part) => rename(part, '', false) as Part;
}

/** Names may have spaces, so the longest one that ends at each extension is the one that is meant. */
function labeller(files: string[], labels: Map<string, string>): (text: string) => string {
  if (labels.size === 0) return (text) => text;
  const known = new Set(files);
  const lengths = [...new Set(files.map(({ length }) => length))].sort((a, b) => b - a);
  return (text) => {
    let result = '';
    let done = 0;
    for (const { index, 0: ending } of text.matchAll(FILE_END)) {
      const end = index + ending.length;
      const start = lengths
        .map((length) => end - length)
        .find(
          (at) => at >= done && known.has(text.slice(at, end)) && !WITHIN_A_PATH.test(text[at - 1] ?? ''),
        );
      if (start === undefined) continue;
      const file = text.slice(start, end);
      result += text.slice(done, start) + (labels.get(file) ?? file);
      done = end;
    }
    return result + text.slice(done);
  };
}
