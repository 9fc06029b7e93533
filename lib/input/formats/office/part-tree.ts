// The tree of one part, kept small: a word processor may wrap every word in a dozen elements.
import { named } from '../../../general/groups.js';
import { type Element, TreeBuilder } from '../tree.js';
import { parseXml } from '../xml.js';
import { isUnderstood, type Scope, scopeOf, usualName } from './namespaces.js';

/** Those that are alike are held once. */
const PROPERTIES = named('w:rPr w:pPr');
const ALTERNATIVES = 'mc:AlternateContent';

/** With the usual prefix in every name, and one branch in the place of each `mc:AlternateContent`. */
export const parsePart = (xml: string): Element | undefined => parseXml(xml, undefined, new PartBuilder());

class PartBuilder extends TreeBuilder {
  private readonly scopes: Scope[] = [new Map()];
  private readonly properties = new Map<string, Element>();
  private readonly understood = new Set<Element>();

  override open(name: string, written: Element['attributes']): void {
    const scope = scopeOf(written, this.scopes.at(-1)!);
    this.scopes.push(scope);
    const attributes: Element['attributes'] = {};
    for (const key of Object.keys(written)) {
      const colon = key.indexOf(':');
      attributes[colon < 0 ? key : usualName(key.slice(0, colon), key.slice(colon + 1), scope)] =
        written[key];
    }
    const isBranch = this.path.at(-1)!.name === ALTERNATIVES;
    super.open(name, attributes);
    const element = this.path.at(-1)!;
    element.name = usualName(element.prefix ?? '', element.name, scope);
    if (isBranch && isUnderstood(attributes, scope)) this.understood.add(element);
  }

  override close(): void {
    const element = this.path.at(-1)!;
    super.close();
    this.scopes.pop();
    const siblings = this.path.at(-1)!.children;
    if (element.name === ALTERNATIVES) {
      const branch = element.children.find((child): child is Element =>
        this.understood.has(child as Element),
      );
      siblings.pop();
      for (const child of branch?.children ?? []) siblings.push(child);
    } else if (PROPERTIES.has(element.name) && !this.path.some(({ name }) => PROPERTIES.has(name))) {
      const key = JSON.stringify(element);
      if (!this.properties.has(key)) this.properties.set(key, element);
      siblings[siblings.length - 1] = this.properties.get(key)!;
    }
  }
}
