// A report as data. Every string in it is plain text, and each output format escapes it in its own way.
import type { Source } from '../../../schemas/source/report.js';
import type { Claim } from '../../../schemas/source/verifier/results.js';

/** `bounded` is a word count that only lies between two of ours. */
export type Outcome = Claim['status'] | 'bounded';

/** A CSV file has the `id` in place of the text. */
export type Cell = string | { text: string; id?: string; status?: Outcome; isStrong?: boolean };

export interface Column {
  header: string;
  /** A header above this column and its neighbours of the same group. */
  group?: string;
  isNumeric?: boolean;
}

export interface Table {
  /** Also the name of its files. */
  id: string;
  /** Such as "Table 4", where the paper fixes it. */
  label?: string;
  caption: string;
  note?: string;
  columns: Column[];
  rows: Cell[][];
  /** Picks the artifacts that the table was computed from. */
  uses?(source: Source): boolean;
}

/** The room for a drawing, in pixels. */
export interface Frame {
  width: number;
  height: number;
}

export interface Panel {
  id: string;
  /** As SVG files of the frame's width: one, unless it is too high for the frame. */
  draw(frame: Frame): string[];
  /** In the report, where a panel is otherwise as wide as the text and as high as it needs. */
  onScreen?: Partial<Frame>;
}

export interface Figure {
  label?: string;
  caption: string;
  panels: Panel[];
}

export type Block =
  | { heading: string }
  | { paragraph: string }
  | { caution: string }
  /** In small print. */
  | { remark: string }
  /** To be typed as it stands. */
  | { command: string }
  | { pointer: Pointer }
  | { list: { term?: string; text: string }[] }
  | { table: Table }
  | { figure: Figure }
  | { folded: { summary: string; blocks: Block[] } }
  /** Filled from the run log when the report is published. */
  | { slot: 'moved' | 'run' | 'command' };

export interface Section {
  id: string;
  title: string;
  blocks: Block[];
  /** Its texts keep their file names, by which a reader must find them. */
  isAboutFiles?: true;
}

/** A sentence, and where to see more. */
export interface Pointer {
  term?: string;
  text: string;
  link: { text: string; href: string };
  /** A command that measures it. */
  command?: string;
}

/** The first screen. */
export interface Answer {
  headline: string;
  explanation: string;
  tiles: { value: string; label: string }[];
  /** Below the tiles. */
  blocks?: Block[];
  cautions: string[];
  /** What a reader should know although the answer holds. */
  findings?: Pointer[];
}

/** The verifiers, and the features of the texts that they judge. */
export const isBehindVerdicts = ({ stage, learner }: Source): boolean =>
  stage === 'train' || (stage === 'featurise' && learner !== '');

export const textColumns = (...headers: string[]): Column[] => headers.map((header) => ({ header }));

export const numberColumns = (...headers: string[]): Column[] =>
  headers.map((header) => ({ header, isNumeric: true }));

export const grouped = (group: string, columns: Column[]): Column[] =>
  columns.map((column) => ({ ...column, group }));

export const cellText = (cell: Cell): string => (typeof cell === 'string' ? cell : cell.text);

/** With a minus sign in place of a hyphen. */
export const shownIn = (cell: Cell, isNumeric?: boolean): string =>
  isNumeric ? cellText(cell).replace(/(?<=^|[ (])-(?=\d)/g, '−') : cellText(cell);

/** Of a panel's drawing, in pixels. */
export const sizeOf = (svg: string): [width: number, height: number] =>
  / width="([\d.]+)" height="([\d.]+)"/.exec(svg)!.slice(1).map(Number) as [number, number];

export const fullHeader = ({ group, header }: Column): string => (group ? `${group}, ${header}` : header);

/** Neighbouring columns of one group, or of none. */
export function columnGroups(columns: Column[]): { group?: string; span: number }[] {
  const groups: { group?: string; span: number }[] = [];
  for (const { group } of columns) {
    const last = groups.at(-1);
    if (last && last.group === group) last.span++;
    else groups.push({ group, span: 1 });
  }
  return groups;
}

export function allBlocks(blocks: Block[]): Block[] {
  return blocks.flatMap((block) => ('folded' in block ? allBlocks(block.folded.blocks) : block));
}

export function exhibitsOf(sections: Pick<Section, 'blocks'>[]): { tables: Table[]; figures: Figure[] } {
  const blocks = sections.flatMap((section) => allBlocks(section.blocks));
  return {
    tables: blocks.flatMap((block) => ('table' in block ? block.table : [])),
    figures: blocks.flatMap((block) => ('figure' in block ? block.figure : [])),
  };
}

/** Labels what has no label yet, and makes the ids, which come from users' names, unique and safe as file names. */
export function numberExhibits(sections: Pick<Section, 'blocks'>[]): ReturnType<typeof exhibitsOf> {
  const { tables, figures } = exhibitsOf(sections);
  const prefix = tables.some(({ label }) => label) ? 'S' : '';
  tables
    .filter(({ label }) => !label)
    .forEach((table, index) => (table.label = `Table ${prefix}${index + 1}`));
  figures.forEach((figure, index) => (figure.label = `Figure ${index + 1}`));
  const taken = new Set<string>();
  for (const exhibit of [...tables, ...figures.flatMap(({ panels }) => panels)]) {
    const slug = slugOf(exhibit.id);
    exhibit.id = slug;
    for (let copy = 2; taken.has(exhibit.id); copy++) exhibit.id = `${slug}-${copy}`;
    taken.add(exhibit.id);
  }
  return { tables, figures };
}

export const slugOf = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 80)
    .replace(/-$/, '');
