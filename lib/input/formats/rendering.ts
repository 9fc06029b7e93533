// One walk of a tree, from which the text can be put together with or without its citations and foreign parts.
import type { Dialect } from './dialect.js';
import type { Omission } from './left-out.js';
import { closeSeams, EDGE, HOLE } from './seams.js';
import { allText, type Element } from './tree.js';

const LATIN_CODE = /^(?:la|lat|latin)(?:[-_]|$)/i;
const NO_CODE = /^(?:und|mul|zxx)$/i;

/** From one piece up to another. */
type Span = [start: number, end: number];

export class Rendering {
  readonly citations: Span[] = [];
  /** Outside citations: a citation is one in any language, and is counted as such. */
  readonly foreign: Span[] = [];
  readonly omissions: Omission[] = [];
  private readonly pieces: string[] = [];

  constructor(
    bodies: Element[],
    private readonly dialect: Dialect,
  ) {
    bodies.forEach((body, index) => {
      if (index > 0) this.pieces.push('\n');
      this.addElement({ ...body, attributes: {} }, false, false);
    });
  }

  /** With a space for each of these spans. */
  textWithout(spans: Span[]): string {
    const pieces = this.pieces.slice();
    for (const [start, end] of spans) pieces.fill('', start, end)[start] = ' ';
    return closeSeams(pieces.join(''));
  }

  private addElement(element: Element, isForeign: boolean, isCited: boolean): void {
    const { pieces } = this;
    const role = this.dialect.roleOf(element);
    if (typeof role === 'object') {
      if (element.children.length > 0 && !/\p{L}/u.test(role.standsFor)) this.omit(element);
      if (role.standsFor !== '') pieces.push(role.standsFor);
    } else if (role === 'aside' || role === 'note' || role === 'deleted') {
      this.omit(element, role === 'note');
      pieces.push(
        role === 'aside' ? '\n' : role === 'note' ? HOLE : /\s/.test(allText(element)) ? ' ' : EDGE,
      );
    } else if (role === 'plain') {
      this.addChildren(element, isForeign, isCited);
    } else {
      const edge = role === 'block' ? '\n' : role === 'word' ? ' ' : role === 'citation' ? HOLE : EDGE;
      const start = pieces.push(edge) - 1;
      this.addChildren(element, isForeign, isCited || role === 'citation');
      if (pieces.length === start + 1 && (edge === EDGE || edge === HOLE)) pieces[start] = HOLE;
      else pieces.push(edge);
      if (role === 'citation' && !isCited) this.citations.push([start, pieces.length]);
    }
  }

  private addChildren(element: Element, inForeign: boolean, isCited: boolean): void {
    const { pieces } = this;
    const isForeign = isMarkedForeign(element) ?? inForeign;
    const children = this.dialect.childrenOf?.(element) ?? element.children;
    if (children !== element.children) this.omitAllBut(children, element);
    for (const child of children) {
      if (typeof child !== 'string') this.addElement(child, isForeign, isCited);
      else if (child !== '') {
        if (isForeign && !isCited) this.foreign.push([pieces.length, pieces.length + 1]);
        pieces.push(child);
      }
    }
  }

  private omit(element: Element, isNote = false): void {
    if (element.children.length > 0) this.omissions.push({ name: element.name, nodes: [element], isNote });
  }

  private omitAllBut(read: Element['children'], { name, children }: Element): void {
    if (read.length === children.length && read.every((child, at) => child === children[at])) return;
    const isRead = new Set(read);
    const isChild = new Set(children);
    const nodes = children.filter((child) => !isRead.has(child));
    this.omissions.push({ name, nodes, instead: read.filter((node) => !isChild.has(node)) });
  }
}

function isMarkedForeign({ attributes }: Element): boolean | undefined {
  const code = attributes['xml:lang'] ?? attributes.lang;
  return !code || NO_CODE.test(code) ? undefined : !LATIN_CODE.test(code);
}
