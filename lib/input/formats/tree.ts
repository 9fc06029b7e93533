// The element tree that XML and HTML are both read into.
import { InputError } from '../../errors.js';

export interface Element {
  /** Without its prefix. */
  name: string;
  prefix?: string;
  attributes: Record<string, string>;
  children: (Element | string)[];
}

const MAX_DEPTH = 500;

export const elementsOf = ({ children }: Element): Element[] =>
  children.filter((child) => typeof child !== 'string');

export const allText = (node: Element | string): string =>
  typeof node === 'string' ? node : node.children.map(allText).join('');

/** The outermost elements of this name, in order. */
export const findAll = (element: Element, name: string): Element[] =>
  element.name === name ? [element] : elementsOf(element).flatMap((child) => findAll(child, name));

export class TreeBuilder {
  readonly root: Element = { name: '', attributes: {}, children: [] };
  protected readonly path = [this.root];

  open(name: string, attributes: Record<string, string>): void {
    const colon = name.lastIndexOf(':');
    const prefix = colon < 0 ? undefined : name.slice(0, colon);
    const element = { name: name.slice(colon + 1), prefix, attributes, children: [] };
    this.path.at(-1)!.children.push(element);
    if (this.path.push(element) > MAX_DEPTH)
      throw new InputError(
        `its elements are nested more than ${MAX_DEPTH} deep. Close the open ones, or save it as plain text.`,
      );
  }

  close(): void {
    const element = this.path.pop()!;
    // An array that grew by pushing has room for many more.
    if (element.children.length > 0) element.children = element.children.slice();
  }

  text(text: string): void {
    this.path.at(-1)!.children.push(text);
  }
}
