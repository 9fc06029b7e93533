// As much of CSS as tells whether a text is shown: style attributes, and the rules of the page's own sheets whose
// selectors look at one element only.
import { named } from '../../general/groups.js';
import { allText, type Element, elementsOf } from './tree.js';

/** Values are in lower case. */
export type Style = Partial<Record<string, string>>;

interface Declaration {
  property: string;
  value: string;
  isImportant: boolean;
}

interface Rule {
  /** A tag, .classes and an #id, all of which an element must have. */
  parts: string[];
  declaration: Declaration;
}

const PROPERTIES = named('display visibility float text-decoration vertical-align');
const COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|<!--|-->|<!\[CDATA\[|\]\]>|"[^"\n]*"|'[^'\n]*'/g;
const SIMPLE_SELECTOR = /^(?=.)(?:\*|[\w-]+)?(?:[.#][\p{L}\w-]+)*$/u;
const ANY_SCREEN = /(?:^|,)\s*(?:only\s+)?(?:all|screen)\s*(?:,|$)|^\s*$/i;

export function stylesOf(
  page: Element,
  linkedSheet?: (href: string) => string | undefined,
): (element: Element) => Style {
  const rules = sheetsOf(page)
    .filter(({ attributes }) => ANY_SCREEN.test(attributes.media ?? ''))
    .flatMap((sheet) =>
      rulesOf(sheet.name === 'style' ? allText(sheet) : (linkedSheet?.(sheet.attributes.href ?? '') ?? '')),
    )
    .sort((a, b) => specificity(a) - specificity(b));
  const rulesFor = indexOf(rules);
  return ({ name, attributes: { id, class: classes = '', style = '' } }) => {
    if (rules.length === 0 && style === '') return {};
    const own = new Set(['*', name, `#${id ?? ''}`, ...classes.split(/\s+/).map((token) => `.${token}`)]);
    const weakestFirst = rulesFor(own)
      .map(({ declaration }) => declaration)
      .concat(declarationsOf(style.replace(COMMENT_OR_STRING, ' ')))
      .sort((a, b) => Number(a.isImportant) - Number(b.isImportant));
    return Object.fromEntries(weakestFirst.map(({ property, value }) => [property, value]));
  };
}

/** Finds, in their order, the rules all of whose parts an element has. Each is filed under its rarest part. */
function indexOf(rules: Rule[]): (own: Set<string>) => Rule[] {
  const lastOfEachKind = new Map(
    rules.map(({ parts, declaration }, at) => [
      `${parts.join('')} ${declaration.property} ${declaration.isImportant}`,
      at,
    ]),
  );
  const uses = new Map<string, number>();
  for (const { parts } of rules) for (const part of parts) uses.set(part, (uses.get(part) ?? 0) + 1);
  const filed = new Map([...uses.keys()].map((part): [string, number[]] => [part, []]));
  for (const at of lastOfEachKind.values())
    filed.get(rules[at].parts.reduce((a, b) => (uses.get(b)! < uses.get(a)! ? b : a)))!.push(at);
  return (own) =>
    [...own]
      .flatMap((part) => filed.get(part) ?? [])
      .sort((a, b) => a - b)
      .map((at) => rules[at])
      .filter(({ parts }) => parts.every((part) => own.has(part)));
}

const sheetsOf = (element: Element): Element[] =>
  element.name === 'style' ||
  (element.name === 'link' && element.attributes.rel?.toLowerCase() === 'stylesheet')
    ? [element]
    : elementsOf(element).flatMap(sheetsOf);

function rulesOf(sheet: string): Rule[] {
  const rules: Rule[] = [];
  const openBlocks: string[] = [];
  for (const [, text, brace] of sheet.replace(COMMENT_OR_STRING, ' ').matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{') {
      openBlocks.push(text.slice(text.lastIndexOf(';') + 1).trim());
      continue;
    }
    const selectors = openBlocks.pop()?.split(',') ?? [];
    const declarations = declarationsOf(text);
    if (declarations.length === 0 || !openBlocks.every(isForScreen)) continue;
    for (const selector of selectors.map((each) => each.trim()).filter((each) => SIMPLE_SELECTOR.test(each)))
      for (const declaration of declarations)
        rules.push({
          parts: selector.replace(/^[\w-]+/, (tag) => tag.toLowerCase()).split(/(?=[.#])/),
          declaration,
        });
  }
  return rules;
}

const isForScreen = (block: string): boolean =>
  /^@media\s/i.test(block) && ANY_SCREEN.test(block.slice('@media'.length));

const WEIGHTS: Partial<Record<string, number>> = { '#': 10_000, '.': 100, '*': 0 };

const specificity = ({ parts }: Rule): number =>
  parts.reduce((sum, part) => sum + (WEIGHTS[part[0]] ?? 1), 0);

function declarationsOf(block: string): Declaration[] {
  const declarations = block
    .toLowerCase()
    .split(';')
    .flatMap((declaration) => {
      const [name, value = '', priority] = declaration.split(/[:!]/).map((part) => part.trim());
      const property = name === 'text-decoration-line' ? 'text-decoration' : name;
      return PROPERTIES.has(property) && value !== ''
        ? [{ property, value, isImportant: priority === 'important' }]
        : [];
    });
  return [...new Map(declarations.map((each) => [`${each.property} ${each.isImportant}`, each])).values()];
}
