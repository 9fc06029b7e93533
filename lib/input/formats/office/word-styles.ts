// Word's style hierarchy (ECMA-376 Part 1, 17.7): the document's defaults, then the styles of the table, the paragraph
// and the run, then direct formatting.
import type { Element } from '../tree.js';
import { childNamed, childrenNamed } from './namespaces.js';
import type { Look } from './pieces.js';
import { inheritance, isHeadingName } from './styles.js';

const REFERENCES = {
  table: ['w:tblPr', 'w:tblStyle'],
  paragraph: ['w:pPr', 'w:pStyle'],
  character: ['w:rPr', 'w:rStyle'],
} as const;

/** What Word's "Raised" gives unless it is changed. Converters shift whole lines by less. */
const RAISED_POINTS = 3;

type StyleType = keyof typeof REFERENCES;

const RUN_PROPERTIES = ['w:vanish', 'w:strike', 'w:dstrike', 'w:vertAlign', 'w:position'];

/** What a style, a paragraph or a run sets, as far as it matters here. */
interface Format {
  run: Partial<Record<string, Element>>;
  outlineLevel?: string;
  dropCap?: string;
  isNamedHeading?: boolean;
}

const UNSET: Format = { run: {} };

/** The innermost elements around a run. */
export interface Setting {
  table?: Element;
  paragraph?: Element;
}

export class WordStyles {
  private readonly byId = new Map<string, Element>();
  private readonly defaultStyles = new Map<string, Element>();
  private readonly runDefaults: Format;
  private readonly paragraphDefaults: Format;
  private readonly inherited = inheritance<Element, Format>(
    (style) =>
      this.styleWith(style.attributes['w:type'] ?? 'paragraph', valueOf(childNamed(style, 'w:basedOn'))),
    (format, style) => ({
      ...formatOf(style, format),
      isNamedHeading:
        format.isNamedHeading ||
        isHeadingName(valueOf(childNamed(style, 'w:name')) ?? style.attributes['w:styleId'] ?? ''),
    }),
    UNSET,
  );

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
    this.runDefaults = formatOf(childNamed(defaults, 'w:rPrDefault'));
    this.paragraphDefaults = formatOf(childNamed(defaults, 'w:pPrDefault'));
  }

  isHeading(paragraph: Element): boolean {
    // A style's id is in the language of its Word, and its name always in English.
    const id = styleId('paragraph', paragraph) ?? '';
    const isNamedHeading = this.byId.has(`paragraph ${id}`)
      ? this.styleOf('paragraph', paragraph).isNamedHeading
      : isHeadingName(id);
    return isNamedHeading || /^0*[0-8]$/.test(this.paragraphValue(paragraph, 'outlineLevel'));
  }

  isDropCap(paragraph: Element): boolean {
    return /^(?:drop|margin)$/.test(this.paragraphValue(paragraph, 'dropCap'));
  }

  /** For the runs of one setting, whose styles are looked up once. */
  looksIn({ paragraph, table }: Setting): (run: Element) => Look {
    const around = [this.styleOf('paragraph', paragraph), this.styleOf('table', table)];
    return (run) => {
      const direct = formatOf(run);
      const levels = [this.styleOf('character', run), ...around];
      const nearestFirst = [direct, ...levels, this.runDefaults];
      const nearest = (name: string): Element | undefined =>
        nearestFirst.find((format) => format.run[name])?.run[name];
      // A toggle that two levels of style set is off again, as italics within italics are.
      const isToggled = (name: string): boolean =>
        direct.run[name]
          ? isOn(direct.run[name])
          : isOn(this.runDefaults.run[name]) ||
            levels.filter((level) => isOn(level.run[name])).length % 2 === 1;
      return {
        isHidden: isToggled('w:vanish'),
        isStruck: isToggled('w:strike') || isOn(nearest('w:dstrike')),
        isRaised:
          valueOf(nearest('w:vertAlign')) === 'superscript' ||
          pointsOf(valueOf(nearest('w:position'))) >= RAISED_POINTS,
      };
    };
  }

  private paragraphValue(paragraph: Element, key: 'outlineLevel' | 'dropCap'): string {
    return (
      formatOf(paragraph, this.styleOf('paragraph', paragraph))[key] ?? this.paragraphDefaults[key] ?? ''
    );
  }

  private styleOf(type: StyleType, element?: Element): Format {
    return this.inherited(
      element && (this.styleWith(type, styleId(type, element)) ?? this.defaultStyles.get(type)),
    );
  }

  private styleWith(type: string, id?: string): Element | undefined {
    return id === undefined ? undefined : this.byId.get(`${type} ${id}`);
  }
}

function formatOf(owner: Element | undefined, inherited = UNSET): Format {
  const run = childNamed(owner, 'w:rPr');
  const paragraph = childNamed(owner, 'w:pPr');
  return {
    run: Object.fromEntries(
      RUN_PROPERTIES.map((name) => [name, childNamed(run, name) ?? inherited.run[name]]),
    ),
    outlineLevel: valueOf(childNamed(paragraph, 'w:outlineLvl')) || inherited.outlineLevel,
    dropCap: childNamed(paragraph, 'w:framePr')?.attributes['w:dropCap'] || inherited.dropCap,
  };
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
