// File names spell authors as GiovanniBoccaccio. What is printed has their names; files for programs keep the ids.
import type { Published } from '../../../schemas/source/published.js';
import { escapeXml } from './drawing.js';

const ID = /(?<![\p{L}\p{N}_/#-])[\p{L}\p{N}]+(?![\p{L}\p{N}_])/gu;
const NOT_PRINTED = ['id', 'href'];

/** Returns a function that copies any part of a report, with the names in place of the ids. */
export function printNames(published: Published | undefined): <Part>(part: Part) => Part {
  const works = published?.corpora.flatMap((corpus) => corpus.works) ?? [];
  const names = new Map(
    works.filter(({ author, name }) => !name.includes(author)).map(({ author, name }) => [author, name]),
  );
  const rename = (value: unknown, key = ''): unknown => {
    if (typeof value === 'string' && !NOT_PRINTED.includes(key))
      return value.replace(ID, (id) =>
        names.has(id) ? (key === 'svg' ? escapeXml(names.get(id)!) : names.get(id)!) : id,
      );
    if (Array.isArray(value)) return value.map((item) => rename(item));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, rename(item, name)]));
  };
  return <Part>(part: Part): Part => (names.size > 0 ? (rename(part) as Part) : part);
}
