// Word's style hierarchy (ECMA-376 Part 1, 17.7): the document's defaults, then the styles of the table, the paragraph
// and the run, then direct formatting.
import type { Element } from '../tree.js';
import { childNamed, childrenNamed } from './namespaces.js';
import type { Look } from './pieces.js';
import { isHeadingName, lineage } from './styles.js';

const REFERENCES = {
  table: ['w:tblPr', 'w:tblStyle'],
  paragraph: ['w:pPr', 'w:pStyle'],
  character: ['w:rPr', 'w:rStyle'],
} as const;

/** What Word's "Raised" gives unless it is changed. Converters shift whole lines by less. */
const RAISED_POINTS = 3;

type StyleType = keyof typeof REFERENCES;

/** The innermost elements around a run. */
export interface Setting {
  table?: Element;
  paragraph?: Element;
}

export class WordStyles {
  private readonly byId = new Map<string, Element>();
  private readonly defaultStyles = new Map<string, Element>();
  private readonly runDefaults?: Element;
  private readonly paragraphDefaults?: Element;

  constructor(styles?: Element) {
    for (const style of childrenNamed(styles, 'w:style')) {
      const {
        'w:type': type = 'paragraph',
        'w:styleId': id,
        'w:default': isDefault = '0',
      } = style.attributes;
      this.byId.set(`${type} ${id}`, style);
      if (isTrue(isDefault)) this.defaultStyles.set(type, style);
    }
    const defaults = childNamed(styles, 'w:docDefaults');
    this.runDefaults = childNamed(defaults, 'w:rPrDefault');
    this.paragraphDefaults = childNamed(defaults, 'w:pPrDefault');
  }

  isHeading(paragraph: Element): boolean {
    // A style's id is in the language of its Word, and its name always in English.
    const id = styleId('paragraph', paragraph) ?? '';
    const names = this.stylesOf('paragraph', paragraph).map(
      (style) => valueOf(childNamed(style, 'w:name')) ?? style.attributes['w:styleId'] ?? '',
    );
    return (
      (this.byId.has(`paragraph ${id}`) ? names : [id]).some(isHeadingName) ||
      /^0*[0-8]$/.test(this.paragraphValue(paragraph, 'w:outlineLvl', 'w:val') ?? '')
    );
  }

  isDropCap(paragraph: Element): boolean {
    return /^(?:drop|margin)$/.test(this.paragraphValue(paragraph, 'w:framePr', 'w:dropCap') ?? '');
  }

  lookOf(run: Element, { paragraph, table }: Setting): Look {
    const levels = [
      this.stylesOf('character', run),
      this.stylesOf('paragraph', paragraph),
      this.stylesOf('table', table),
    ];
    const nearestFirst = [run, ...levels.flat(), this.runDefaults];
    // A toggle that two levels of style set is off again, as italics within italics are.
    const isToggled = (name: string): boolean => {
      const direct = runProperty([run], name);
      if (direct) return isOn(direct);
      return (
        isOn(runProperty([this.runDefaults], name)) ||
        levels.filter((styles) => isOn(runProperty(styles, name))).length % 2 === 1
      );
    };
    return {
      isHidden: isToggled('w:vanish'),
      isStruck: isToggled('w:strike') || isOn(runProperty(nearestFirst, 'w:dstrike')),
      isRaised:
        valueOf(runProperty(nearestFirst, 'w:vertAlign')) === 'superscript' ||
        pointsOf(valueOf(runProperty(nearestFirst, 'w:position'))) >= RAISED_POINTS,
    };
  }

  private paragraphValue(paragraph: Element, name: string, attribute: string): string | undefined {
    return [paragraph, ...this.stylesOf('paragraph', paragraph), this.paragraphDefaults]
      .map((owner) => childNamed(childNamed(owner, 'w:pPr'), name)?.attributes[attribute])
      .find(Boolean);
  }

  private stylesOf(type: StyleType, element?: Element): Element[] {
    if (!element) return [];
    const styleWith = (id?: string): Element | undefined =>
      id === undefined ? undefined : this.byId.get(`${type} ${id}`);
    return lineage(styleWith(styleId(type, element)) ?? this.defaultStyles.get(type), (style) =>
      styleWith(valueOf(childNamed(style, 'w:basedOn'))),
    );
  }
}

/** A property without a value is on. */
export const isOn = (property?: Element): boolean =>
  property !== undefined && isTrue(valueOf(property) ?? '1');

const isTrue = (value: string): boolean => !/^(?:0|false|off|none)$/i.test(value.trim());

/** A bare number counts half points. */
const pointsOf = (length = '0'): number => parseFloat(length) / (length.endsWith('pt') ? 1 : 2);

const valueOf = (property?: Element): string | undefined => property?.attributes['w:val'];

function styleId(type: StyleType, element: Element): string | undefined {
  const [properties, reference] = REFERENCES[type];
  return valueOf(childNamed(childNamed(element, properties), reference));
}

const runProperty = (owners: (Element | undefined)[], name: string): Element | undefined =>
  owners.map((owner) => childNamed(childNamed(owner, 'w:rPr'), name)).find(Boolean);
