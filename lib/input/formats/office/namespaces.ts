// A file may bind any prefix to a namespace. Here each gets its usual one, so that readers can ask for `w:p`.
import { type Element, elementsOf } from '../tree.js';

const OPEN_DOCUMENT = 'urn:oasis:names:tc:opendocument:xmlns';
const USUAL_PREFIXES = new Map([
  ['http://schemas.openxmlformats.org/wordprocessingml/2006/main', 'w'],
  ['http://purl.oclc.org/ooxml/wordprocessingml/main', 'w'],
  ['http://schemas.openxmlformats.org/officeDocument/2006/math', 'm'],
  ['http://purl.oclc.org/ooxml/officeDocument/math', 'm'],
  ['http://schemas.openxmlformats.org/markup-compatibility/2006', 'mc'],
  [`${OPEN_DOCUMENT}:office:1.0`, 'office'],
  [`${OPEN_DOCUMENT}:style:1.0`, 'style'],
  [`${OPEN_DOCUMENT}:text:1.0`, 'text'],
  [`${OPEN_DOCUMENT}:drawing:1.0`, 'draw'],
  [`${OPEN_DOCUMENT}:dr3d:1.0`, 'dr3d'],
]);
const KNOWN_TO_WORD =
  /^http:\/\/(?:schemas\.(?:microsoft\.com\/office|openxmlformats\.org)|purl\.oclc\.org\/ooxml)\//;

/** From prefix to namespace, with the default namespace under the empty prefix. */
export type Scope = ReadonlyMap<string, string>;

export const childNamed = (element: Element | undefined, name: string): Element | undefined =>
  element?.children.find((each): each is Element => typeof each !== 'string' && each.name === name);

export const childrenNamed = (element: Element | undefined, name: string): Element[] =>
  element ? elementsOf(element).filter((each) => each.name === name) : [];

export function scopeOf(attributes: Element['attributes'], outer: Scope): Scope {
  const declared = Object.keys(attributes)
    .filter((key) => key === 'xmlns' || key.startsWith('xmlns:'))
    .map((key): [string, string] => [key.slice('xmlns:'.length), attributes[key]]);
  return declared.length > 0 ? new Map([...outer, ...declared]) : outer;
}

/** A prefix that is bound to no URI is taken at its word. */
export function usualName(prefix: string, local: string, scope: Scope): string {
  const namespace = scope.get(prefix) ?? '';
  return `${USUAL_PREFIXES.get(namespace) ?? (namespace.includes(':') ? 'other' : prefix)}:${local}`;
}

/** The fallback comes last and requires nothing. */
export const isUnderstood = (attributes: Element['attributes'], scope: Scope): boolean =>
  (attributes.Requires?.match(/\S+/g) ?? []).every((prefix) => KNOWN_TO_WORD.test(scope.get(prefix) ?? ''));
