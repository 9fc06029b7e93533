// The numbers of some results, under ids that last from run to run. They are what `diff` compares and `trace` follows.
import { whole } from '../../../lib/general/phrases.js';
import type { Numbers, Quantity, Selector } from '../../../schemas/source/numbers.js';
import type { AnyResults } from './inputs.js';

/** What some numbers are about. */
export interface Subject {
  /** The parts of their ids, after each one's own name. */
  id: (string | number | undefined)[];
  label: string;
  behind: Selector[];
}

export interface Value extends Partial<Pick<Quantity, 'printed' | 'rank'>> {
  value: Quantity['value'];
  /** In its label, if not as in its id. */
  name?: string;
  /** LaTeX gets a command for it, named by its label. */
  isMacro?: boolean;
}

export class NumberList {
  readonly macros: Quantity[] = [];
  private readonly byId = new Map<string, Quantity>();

  constructor(private readonly results: AnyResults) {}

  /** `values` go by the first part of their ids. `usual` holds for all of them. */
  add(
    { id: parts, label, behind }: Subject,
    values: Record<string, Value | undefined>,
    usual: Partial<Value> = {},
  ): void {
    for (const [key, own] of Object.entries(values)) {
      if (!own) continue;
      const { value, name = key, printed = String(value), rank = 'number', isMacro } = { ...usual, ...own };
      const plain = [key, ...parts]
        .filter((part) => part !== undefined)
        .join('/')
        .replace(/\s/g, '_');
      let id = plain;
      for (let copy = 2; this.byId.has(id); copy++) id = `${plain}~${copy}`;
      const quantity = { id, label: name ? `${label}: ${name}` : label, value, printed, rank, behind };
      this.byId.set(id, quantity);
      if (isMacro) this.macros.push(quantity);
    }
  }

  /** With the sizes of the corpora, which all results have. */
  finish(): Numbers {
    const { corpora, settings } = this.results;
    for (const { name, documents } of corpora)
      this.add(
        { id: [name], label: name, behind: [{ stage: 'clean', corpus: name }] },
        {
          documents: count(documents.length),
          words: {
            ...count(documents.reduce((all, { wordsKept }) => all + wordsKept, 0)),
            name: 'words without citations',
          },
        },
      );
    const texts = corpora.flatMap(({ name, textsSha256, documents }): [string, string][] => [
      [name, textsSha256],
      ...documents.map((each): [string, string] => [
        `${name}/${each.name}`,
        `${each.words} ${each.wordsKept}`,
      ]),
    ]);
    return { numbers: [...this.byId.values()], settings, texts: Object.fromEntries(texts) };
  }
}

export const count = (value: number): Value => ({ value, printed: whole(value) });

export const shown = <Own extends Quantity['value']>(
  value: Own,
  print: (value: Own) => string,
  name?: string,
): Value => ({
  value,
  printed: print(value),
  ...(name !== undefined && { name }),
});
