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
type Scope = ReadonlyMap<string, string>;

/** Puts the usual prefix into every name, and one branch in the place of each `mc:AlternateContent`. */
export const resolveNamespaces = (root: Element): Element | undefined =>
  resolved(root, new Map()).find((node) => typeof node !== 'string');

export const childNamed = (element: Element | undefined, name: string): Element | undefined =>
  element?.children.find((each): each is Element => typeof each !== 'string' && each.name === name);

export const childrenNamed = (element: Element | undefined, name: string): Element[] =>
  element ? elementsOf(element).filter((each) => each.name === name) : [];

function resolved(node: Element | string, outer: Scope): Element['children'] {
  if (typeof node === 'string') return [node];
  const scope = scopeOf(node, outer);
  const name = usualName(node.prefix ?? '', node.name, scope);
  if (name === 'mc:AlternateContent') {
    const branch = elementsOf(node).find((each) => isUnderstood(each, scopeOf(each, scope)));
    return branch ? branch.children.flatMap((child) => resolved(child, scopeOf(branch, scope))) : [];
  }
  const attributes: Element['attributes'] = {};
  for (const [key, value] of Object.entries(node.attributes)) {
    const [prefix, local] = key.split(':');
    attributes[local === undefined ? key : usualName(prefix, local, scope)] = value;
  }
  return [{ name, attributes, children: node.children.flatMap((child) => resolved(child, scope)) }];
}

function scopeOf({ attributes }: Element, outer: Scope): Scope {
  const declared = Object.keys(attributes)
    .filter((key) => key === 'xmlns' || key.startsWith('xmlns:'))
    .map((key): [string, string] => [key.slice('xmlns:'.length), attributes[key]]);
  return declared.length > 0 ? new Map([...outer, ...declared]) : outer;
}

/** A prefix that is bound to no URI is taken at its word. */
function usualName(prefix: string, local: string, scope: Scope): string {
  const namespace = scope.get(prefix) ?? '';
  return `${USUAL_PREFIXES.get(namespace) ?? (namespace.includes(':') ? 'other' : prefix)}:${local}`;
}

/** The fallback comes last and requires nothing. */
const isUnderstood = ({ attributes }: Element, scope: Scope): boolean =>
  (attributes.Requires?.match(/\S+/g) ?? []).every((prefix) => KNOWN_TO_WORD.test(scope.get(prefix) ?? ''));
