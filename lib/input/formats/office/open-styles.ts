// OpenDocument's styles: each family has names of its own, and what a style does not set comes from its parents and
// then from the text around it.
import type { Element } from '../tree.js';
import { childNamed, childrenNamed } from './namespaces.js';
import type { Look } from './pieces.js';
import { inheritance, isHeadingName } from './styles.js';

type Family = 'paragraph' | 'text';

interface Format {
  look: Partial<Look>;
  isHeading: boolean;
}

const PLAIN: Look = { isHidden: false, isStruck: false, isRaised: false };

export class OpenStyles {
  private readonly automatic: Map<string, Element>;
  private readonly common: Map<string, Element>;
  private readonly defaultLook: Look;
  private readonly inherited = inheritance<Element, Format>(
    ({ attributes }) => {
      const parent = `${attributes['style:family']} ${attributes['style:parent-style-name'] ?? ''}`;
      return this.common.get(parent) ?? this.automatic.get(parent);
    },
    ({ look, isHeading }, style) => ({
      look: restyled(look, style),
      // A parent counts by its name even where the file does not define it.
      isHeading:
        isHeading ||
        [style.attributes['style:display-name'], style.attributes['style:parent-style-name']].some(
          namesHeading,
        ),
    }),
    { look: {}, isHeading: false },
  );

  /** The automatic styles of styles.xml serve its headers and footers alone, and may have the names of the text's. */
  constructor(content: Element, styles?: Element) {
    const common = [content, styles].map((part) => childNamed(part, 'office:styles'));
    this.automatic = byFamilyAndName([childNamed(content, 'office:automatic-styles')]);
    this.common = byFamilyAndName(common);
    this.defaultLook = common
      .flatMap((list) => childrenNamed(list, 'style:default-style'))
      .filter(({ attributes }) => attributes['style:family'] === 'paragraph')
      .reduce(restyled, PLAIN);
  }

  isHeading(paragraph: Element): boolean {
    return (
      styleNames(paragraph).some(namesHeading) ||
      this.stylesOf('paragraph', paragraph).some(({ isHeading }) => isHeading)
    );
  }

  lookOf(family: Family, element: Element, around = this.defaultLook): Look {
    return this.stylesOf(family, element).reduceRight((outer, { look }) => ({ ...outer, ...look }), around);
  }

  /** The one that prevails comes first. */
  private stylesOf(family: Family, element: Element): Format[] {
    return styleNames(element).map((name) =>
      this.inherited(this.automatic.get(`${family} ${name}`) ?? this.common.get(`${family} ${name}`)),
    );
  }
}

const namesHeading = (name = ''): boolean => isHeadingName(name.replaceAll('_20_', ' '));

const styleNames = ({ attributes }: Element): string[] =>
  [attributes['text:style-name'], ...(attributes['text:class-names']?.split(/\s+/).reverse() ?? [])].filter(
    Boolean,
  );

const byFamilyAndName = (lists: (Element | undefined)[]): Map<string, Element> =>
  new Map(
    lists
      .flatMap((list) => childrenNamed(list, 'style:style'))
      .map((style) => [`${style.attributes['style:family']} ${style.attributes['style:name']}`, style]),
  );

function restyled<Known extends Partial<Look>>(look: Known, style: Element): Known {
  const {
    'text:display': display,
    'style:text-line-through-style': line,
    'style:text-line-through-type': lineType,
    'style:text-position': position,
  } = childNamed(style, 'style:text-properties')?.attributes ?? {};
  return {
    ...look,
    ...(display && { isHidden: display === 'none' }),
    ...((line || lineType === 'none') && { isStruck: lineType !== 'none' && line !== 'none' }),
    ...(position && { isRaised: position.trim().startsWith('super') || parseFloat(position) > 0 }),
  };
}
