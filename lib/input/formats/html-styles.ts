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
  declarations: Declaration[];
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
  return ({ name, attributes: { id, class: classes = '', style = '' } }) => {
    if (rules.length === 0 && style === '') return {};
    const own = new Set(['*', name, id && `#${id}`, ...classes.split(/\s+/).map((token) => `.${token}`)]);
    const weakestFirst = rules
      .filter(({ parts }) => parts.every((part) => own.has(part)))
      .flatMap(({ declarations }) => declarations)
      .concat(declarationsOf(style.replace(COMMENT_OR_STRING, ' ')))
      .sort((a, b) => Number(a.isImportant) - Number(b.isImportant));
    return Object.fromEntries(weakestFirst.map(({ property, value }) => [property, value]));
  };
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
      rules.push({
        parts: selector.replace(/^[\w-]+/, (tag) => tag.toLowerCase()).split(/(?=[.#])/),
        declarations,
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
  return block
    .toLowerCase()
    .split(';')
    .flatMap((declaration) => {
      const [name, value = '', priority] = declaration.split(/[:!]/).map((part) => part.trim());
      const property = name === 'text-decoration-line' ? 'text-decoration' : name;
      return PROPERTIES.has(property) && value !== ''
        ? [{ property, value, isImportant: priority === 'important' }]
        : [];
    });
}
