// Builds a page's tree as a browser does: by XML's rules for XHTML, and else by HTML's, which mend any markup.
import {
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes,
  defaultTreeAdapter,
  Parser,
  type Token,
  Tokenizer,
} from 'parse5';
import { InputError } from '../../errors.js';
import { named } from '../../general/groups.js';
import { type Element, TreeBuilder } from './tree.js';
import { parseXml } from './xml.js';

type Node = DefaultTreeAdapterTypes.Node;

const VOID = named('area base basefont br col embed frame hr img input link meta param source track wbr');
const SELF_CLOSED = /<([a-z][\w:.-]*)(?:\s(?:"[^"<]*"|'[^'<]*'|[^<>"'])*)?\/>/gi;
const XML_DECLARATION = /^\s*<\?xml\s/;
const XHTML_SIGN = /<(?:\w+:)?html\s[^<>]*\/1999\/xhtml|<!DOCTYPE[^<>]*XHTML/i;
/** Tags that are never closed nest ever deeper. So many of the outermost and of the innermost are kept. */
const KEPT_LEVELS = 200;
/** The parser's time grows with the square of this. */
const MOST_OPEN_ELEMENTS = 20_000;

export function parsePage(page: string, isNamedXhtml: boolean): Element {
  const isXml = isNamedXhtml || XML_DECLARATION.test(page);
  if (!isXml && !XHTML_SIGN.test(page)) return parseHtml(page);
  const closed = page.replace(SELF_CLOSED, (tag, name: string) =>
    VOID.has(name.toLowerCase()) ? tag : `${tag.slice(0, -2)}></${name}>`,
  );
  if (!isXml && closed === page) return parseHtml(page);
  try {
    return parseXml(page) ?? parseHtml(closed);
  } catch (error) {
    if (error instanceof InputError) return parseHtml(closed);
    throw error;
  }
}

function parseHtml(html: string): Element {
  let open = 0;
  const onItemPush = (): void => {
    if (++open > MOST_OPEN_ELEMENTS)
      throw new InputError(
        `its elements are nested more than ${MOST_OPEN_ELEMENTS} deep. Close the open ones, or save it as plain text.`,
      );
  };
  const parser = new Parser<DefaultTreeAdapterMap>({
    treeAdapter: { ...defaultTreeAdapter, onItemPush, onItemPop: () => open-- },
  });
  parser.tokenizer = new LinearTokenizer(parser.options, parser);
  parser.tokenizer.write(html, true);
  return treeOf(parser.document);
}

/** Of two attributes of one name the first counts. parse5 finds out by comparing each with all before it. */
class LinearTokenizer extends Tokenizer {
  private names = new Set<string>();

  protected override _leaveAttrName(): void {
    const { attrs } = this.currentToken as Token.TagToken;
    if (attrs.length === 0) this.names = new Set();
    if (!this.names.has(this.currentAttr.name)) attrs.push(this.currentAttr);
    this.names.add(this.currentAttr.name);
  }
}

const childrenOf = (node: Node): Node[] => ('childNodes' in node ? node.childNodes : []);

/** Without recursion, since the parser's tree may be deeper than the stack. */
function treeOf(document: Node): Element {
  const heights = heightsOf(document);
  const tree = new TreeBuilder();
  const pending: (Node | 'end')[] = childrenOf(document).toReversed();
  let depth = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next === 'end') {
      tree.close();
      depth--;
    } else if ('value' in next) tree.text(next.value);
    else if ('tagName' in next) {
      tree.open(next.tagName, Object.fromEntries(next.attrs.map(({ name, value }) => [name, value])));
      const holdsChildren = ++depth <= KEPT_LEVELS || (heights.get(next) ?? 0) <= KEPT_LEVELS;
      if (holdsChildren) pending.push('end');
      for (const child of next.childNodes.toReversed()) pending.push(child);
      if (!holdsChildren) pending.push('end');
    }
  }
  return tree.root;
}

function heightsOf(document: Node): Map<Node, number> {
  const parentsFirst = [document];
  for (const node of parentsFirst) for (const child of childrenOf(node)) parentsFirst.push(child);
  const heights = new Map<Node, number>();
  for (const node of parentsFirst.reverse()) {
    const below = childrenOf(node).reduce((most, child) => Math.max(most, heights.get(child) ?? 0), 0);
    if ('tagName' in node) heights.set(node, below + 1);
  }
  return heights;
}
