// What an editor puts in brackets beside or inside the author's words. The text may have u for v already.
import { isRomanNumeral } from '../text/latin-sentences.js';
import { withSingleBlanks } from './respelling.js';

const BRACKETED = /[[(][^[\]()]{1,64}[\])]|[<⟨][^<>⟨⟩[\]()]{1,64}[>⟩]/g;
const LONGEST_ASIDE = 24;
/** Such as 12, 3a, f. 12r, fol. 12 vb or Col. 0412B. */
const PLACE =
  /^(?:(?:\p{L}{1,4}|[Ff]oli(?:o|um)|[Pp]agina|[Cc]olumna?)\.? ?)?\d[\d., -]*(?:[ruv][ab]?[-–/]\d*)?(?:[a-z]{0,2}|[A-F]|recto|[uv]erso)[°º]?$/u;
const QUERY = /^(?:[?!]{1,3}|[Ss]ic ?[?!]?)$/;
/** The Patrologia Latina's column without brackets: 99.0412B| or 0412B. */
const BARE_COLUMN = /\d(?<!\d\d)(?:\d{0,2}\.\d{4}[A-D]\||(?:\d{0,2}\.\d)?\d{3}[A-D](?!\p{L}))/gu;
/** Brackets with only letters in them, where they touch a letter or more of their kind. */
const EXPANSION = /\((?:(?<=[\p{L}\p{M}]\)?\()|(?=[\p{L}\p{M}]+\??\)\(?\p{L}))([\p{L}\p{M}]+)\??\)/gu;

/** Drops references to a page, folio, column or section, and the editor's [sic] and [?]. A word around one stays whole. */
export const dropAsides = (text: string): string =>
  text
    .replace(BRACKETED, (bracketed, at: number) => {
      const before = text.slice(Math.max(0, at - 2), at);
      const after = text.slice(at + bracketed.length, at + bracketed.length + 2);
      if (!isAside(bracketed, before, after)) return bracketed;
      return /[\p{L}\p{M}][-¬⸗]?$/u.test(before) && /^\p{Ll}/u.test(after) ? '' : ' ';
    })
    .replace(BARE_COLUMN, '');

function isAside(bracketed: string, before: string, after: string): boolean {
  const inner = withSingleBlanks(bracketed.slice(1, -1)).trim().replace(/\.$/, '');
  if (inner.length > LONGEST_ASIDE) return false;
  if (PLACE.test(inner)) return true;
  // Letters in angle brackets are supplied, and so are those of [C]um, DOMIN[I] and mu(sic)a.
  if (/^[<⟨]/.test(bracketed)) return false;
  if (QUERY.test(inner)) return !/^\p{L}+$/u.test(inner) || !/^\p{Ll}/u.test(after);
  const isInWord = /\p{Lu}$/u.test(before) || /^(?!\p{Lu}\p{Ll})\p{L}/u.test(after);
  return !isInWord && inner === inner.toUpperCase() && isRomanNumeral(inner);
}

/** Reads s(an)c(t)i as one word. A parenthesis stays. */
export const closeUpExpansions = (text: string): string => text.replace(EXPANSION, '$1');
