import { named } from '../../general/groups.js';
import type { FileText } from '../file-text.js';
import { type Style, stylesOf } from './html-styles.js';
import { parsePage } from './html-tree.js';
import { readMarkup, type Role } from './markup.js';
import { EDGE } from './seams.js';
import { type Element, findAll } from './tree.js';

/** Browsers show nothing of what these hold. */
const UNSHOWN = named('head title script style noscript template noembed noframes datalist rp');
const EMBEDDED = named('img svg iframe object embed video audio canvas');
const CONTROLS = named('input button select textarea label legend output progress meter');
const ASIDES = named('nav header footer aside figure h1 h2 h3 h4 h5 h6');
const BLOCKS = named(
  'p div blockquote pre xmp listing plaintext li dd dt td th tr table caption ul ol dl dir menu section article main center address body hr form fieldset details summary dialog hgroup search',
);
const RAISED = named('sup rt');
const STRUCK = named('del s strike');
const NOTE_PART =
  'ref|reference|refs|backref|back|anc|anchor|sym|text|body|content|item|list|link|label|mark|marker|num|number|sep|section|block|area|container|definition';
/** The classes, ids and roles that converters and text sites give to what is not the text. Each is a whole token. */
const APPARATUS = new RegExp(
  `^(?:doc-|sd|mso)?(?:(?:foot|end|side)[-_]?notes?(?:[-_]?(?:${NOTE_PART}))?(?:[-_:]?\\d+(?:anc|sym)?)?|note-?ref|page(?:head|foot)|(?:(?:site|main|post|page|top|bottom)-)?navigation|toc|(?<=mso)toc\\d|linenum(?:ber)?s?\\d*)$`,
  'i',
);
/** The same, in lower case, of MediaWiki and Wikisource, and of Project Gutenberg. */
const SITE_FRAMES = named(
  'mw-editsection mw-jump-link mw-navigation mw-indicators mw-cite-backlink sitesub contentsub ws-noexport noprint references printfooter catlinks ' +
    'pagenum pageno fnanchor transnote pg-boilerplate pg-header pg-footer',
);
/** As a class, `pagebreak` may only start a paragraph on a new page. */
const BOOK_PARTS =
  /(?:^|\s)(?:doc-)?(?:pagebreak|page-?list|landmarks|rearnotes?|titlepage|copyright-page)(?:\s|$)/;
/** Text that is lifted by less is only being aligned. */
const LEAST_RISE: Partial<Record<string, number>> = { '%': 20, em: 0.25, rem: 0.25, ex: 0.5, pt: 3, px: 4 };

export interface Page {
  root: Element;
  /** The text of a style sheet that the page links to, where it is at hand. */
  linkedSheet?: (href: string) => string | undefined;
  /** Not read, and counted as left out. */
  isAside?: boolean;
}

export const readHtml = (html: string, isNamedXhtml = false): FileText =>
  readPages([{ root: parsePage(html, isNamedXhtml) }]);

export function readPages(pages: Page[]): FileText {
  const roles = new Map<Element, Role>();
  return readMarkup(
    pages.filter(({ isAside }) => !isAside).map((page) => shownBody(page, roles)),
    { roleOf: (element) => roles.get(element) ?? 'block' },
    pages
      .filter(({ isAside }) => isAside)
      .map(({ root }) => ({ ...root, name: 'pages outside the reading order' })),
  );
}

/** Adds the role of each of its elements to `roles`. */
function shownBody({ root: page, linkedSheet }: Page, roles: Map<Element, Role>): Element {
  const styleOf = stylesOf(page, linkedSheet);
  // A page's own language is often that of its site, and `readMarkup` heeds only what is marked within the body.
  const [body = page] = findAll(page, 'body');

  const shown = (element: Element, isInvisible: boolean): Element => {
    const style = element === body ? {} : styleOf(element);
    const hidesText = style.visibility === 'visible' ? false : isInvisible || isHiding(style);
    // Such as Word's <o:p>, which is no paragraph.
    const name = element.prefix === body.prefix ? element.name : 'span';
    const children = (UNSHOWN.has(name) ? [] : element.children).map((child) => {
      if (typeof child !== 'string') return shown(child, hidesText);
      return child.replace(hidesText ? /[^]+/g : /\p{Cc}(?<![\n\t])/gu, ' ');
    });
    const copy = { ...element, name, children: children.filter((child) => child !== '') };
    roles.set(copy, roleOf(copy, style));
    return copy;
  };
  return { ...shown(body, false) };
}

function roleOf(element: Element, style: Style): Role {
  const { name, children } = element;
  const isBlock = standsApart(name, style);
  const isStruck = STRUCK.has(name) || /\bline-through\b/.test(style['text-decoration'] ?? '');
  if (isHidden(element, style)) return isBlock ? 'aside' : { standsFor: EDGE };
  if (ASIDES.has(name) || CONTROLS.has(name)) return 'aside';
  if (EMBEDDED.has(name)) return 'note';
  if (name === 'br') return { standsFor: '\n' };
  if (isBlock) return isStruck || isApparatus(element) ? 'aside' : 'block';
  if (children.length === 0) return { standsFor: EDGE };
  if (RAISED.has(name) || isRaised(style) || isApparatus(element)) return 'note';
  return isStruck ? 'deleted' : 'inline';
}

/** A floating block within a line is a large initial. */
function standsApart(name: string, { display, float = 'none' }: Style): boolean {
  if (display === 'inline') return false;
  return BLOCKS.has(name) || (float === 'none' && /^(?:block|list-item|flex|grid|table)/.test(display ?? ''));
}

const isHidden = ({ name, attributes }: Element, { display }: Style): boolean =>
  display === 'none' ||
  'hidden' in attributes ||
  (name === 'input' && attributes.type?.toLowerCase() === 'hidden') ||
  (name === 'dialog' && !('open' in attributes));

const isHiding = ({ visibility }: Style): boolean => visibility === 'hidden' || visibility === 'collapse';

function isRaised({ 'vertical-align': align = '' }: Style): boolean {
  const [, rise, unit] = /^\+?([\d.]+)(\D+)$/.exec(align) ?? [];
  return align === 'super' || Number(rise) >= (LEAST_RISE[unit] ?? Infinity);
}

const isApparatus = ({ attributes }: Element): boolean =>
  BOOK_PARTS.test(`${attributes.role ?? ''} ${attributes['epub:type'] ?? ''}`) ||
  ['class', 'id', 'role', 'epub:type'].some((key) =>
    attributes[key]
      ?.split(/\s+/)
      .some((token) => APPARATUS.test(token) || SITE_FRAMES.has(token.toLowerCase())),
  );
