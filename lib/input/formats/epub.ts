// An EPUB: the web pages that its package document lists in the spine, in that order.
import { InputError, reworded } from '../../errors.js';
import type { FileText } from '../file-text.js';
import { parsePage } from './html-tree.js';
import { type Page, readPages } from './html.js';
import { keyOf, type Package, resolvePath } from './office/package.js';
import { inheritance } from './office/styles.js';
import { type Element, findAll } from './tree.js';
import { parseXml } from './xml.js';

type Attributes = Element['attributes'];

const CONTAINER = 'META-INF/container.xml';
const ENCRYPTION = 'META-INF/encryption.xml';
const OTHER_COPY = 'Use another copy, or save the book as plain text.';

/** Nothing if the package is no EPUB. */
export function readEpub(parts: Package): FileText | undefined {
  if (!parts.has(CONTAINER)) return undefined;
  const rootfile = attributesOf(xmlPart(parts, CONTAINER), 'rootfile').at(0)?.['full-path'];
  if (!rootfile) return undefined;
  const book = xmlPart(parts, rootfile);
  const pathOf = (href = ''): string => resolvePath(rootfile, href);
  const items = new Map(attributesOf(book, 'item').map((item) => [item.id, item]));
  // EPUB 2 names its contents in the guide. With a fragment, they are only a part of their page.
  const contents = new Set(
    attributesOf(book, 'reference').flatMap(({ type, href }) => (type === 'toc' ? keyOf(pathOf(href)) : [])),
  );
  // A picture may stand in the spine, with a page to fall back on.
  const pageFor = inheritance<Attributes, Attributes | undefined>(
    ({ fallback }) => items.get(fallback),
    (fallback, item) => (isPage(item) ? item : fallback),
    undefined,
  );
  const locked = lockedParts(parts);

  const pages = new Map<string, Page>();
  for (const { idref, linear } of attributesOf(book, 'itemref')) {
    if (!items.has(idref))
      throw new InputError(`this EPUB's spine names "${idref}", which its manifest lacks. ${OTHER_COPY}`);
    const item = pageFor(items.get(idref));
    const name = pathOf(item?.href);
    if (!item || pages.has(name) || item.properties?.split(/\s+/).includes('nav')) continue;
    if (locked.has(keyOf(name)))
      throw new InputError(
        'this EPUB is encrypted (DRM), so its text cannot be read. Use a copy that is not.',
      );
    const root = parsed(parts, name, (page) => parsePage(page, true));
    const linkedSheet = (href: string): string | undefined => {
      const sheet = resolvePath(name, href);
      return locked.has(keyOf(sheet)) ? undefined : parts.text(sheet);
    };
    pages.set(name, { root, linkedSheet, isAside: linear === 'no' || contents.has(keyOf(name)) });
  }
  if (pages.size === 0) throw new InputError(`this EPUB has no page of text in its spine. ${OTHER_COPY}`);
  return readPages([...pages.values()]);
}

const isPage = (item: Attributes): boolean => /html/i.test(item['media-type'] ?? item.href);

const attributesOf = (root: Element, name: string): Attributes[] =>
  findAll(root, name).map(({ attributes }) => attributes);

/** Fonts are often listed here in a book that is otherwise open. */
const lockedParts = (parts: Package): Set<string> =>
  new Set(
    (parts.has(ENCRYPTION) ? attributesOf(xmlPart(parts, ENCRYPTION), 'CipherReference') : []).map(
      ({ URI = '' }) => keyOf(resolvePath('', URI)),
    ),
  );

const xmlPart = (parts: Package, name: string): Element => parsed(parts, name, parseXml);

function parsed(parts: Package, name: string, parse: (text: string) => Element): Element {
  if (!parts.has(name)) throw new InputError(`this EPUB's part "${name}" is missing. ${OTHER_COPY}`);
  return reworded(
    (cause) => `in its part "${name}", ${cause}`,
    () => parse(parts.text(name) ?? ''),
  );
}
