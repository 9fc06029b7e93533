// File names spell authors as GiovanniBoccaccio. What is printed has their names; files for programs keep the ids.
import type { Published } from '../../../schemas/source/published.js';

const ID = /(?<![\p{L}\p{N}_/#-])[\p{L}\p{N}]+(?![\p{L}\p{N}_])/gu;
/** A figure is given the names before it is drawn, since it must measure them. */
const NOT_RENAMED = ['id', 'href', 'svg'];

/** Copies any part of a report or its results, with the names in place of the ids. */
export type Printer = <Part>(part: Part) => Part;

export function printNames(published: Published | undefined): Printer {
  const works = published?.corpora.flatMap((corpus) => corpus.works) ?? [];
  const names = new Map(
    works.filter(({ author, name }) => !name.includes(author)).map(({ author, name }) => [author, name]),
  );
  const rename = (value: unknown, key = ''): unknown => {
    if (typeof value === 'string' && !NOT_RENAMED.includes(key))
      return value.replace(ID, (id) => names.get(id) ?? id);
    if (Array.isArray(value)) return value.map((item) => rename(item));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, rename(item, name)]));
  };
  return <Part>(part: Part): Part => (names.size > 0 ? (rename(part) as Part) : part);
}
