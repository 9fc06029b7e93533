import { type Block, cellText, columnGroups, type Panel, shownIn, sizeOf, type Table } from './document.js';
import blockTemplate from './templates/block.hbs';
import { STATUS_MARKS, STATUS_NAMES } from './wording.js';

const DENSE_COLUMNS = 7;
const DENSE_CHARACTERS = 110;
const SHORT_ROWS = 16;

export const TEMPLATE_OPTIONS = { partials: { block: blockTemplate } };

export interface Views {
  /** Whether a table is computed, and so can be traced. */
  behind?(table: Table): boolean;
  drawings?(panel: Panel): { id: string; svg: string }[];
}

/** Adds what the templates need and cannot work out. */
export function blockView(block: Block, views: Views = {}): object {
  if ('folded' in block)
    return {
      folded: { ...block.folded, blocks: block.folded.blocks.map((inner) => blockView(inner, views)) },
    };
  if ('figure' in block) {
    const panels = block.figure.panels.flatMap(views.drawings!);
    return {
      figure: { ...block.figure, panels, isWide: sizeOf(panels[0].svg)[0] > 400 },
    };
  }
  return 'table' in block
    ? { table: { ...tableView(block.table), behind: views.behind?.(block.table) } }
    : block;
}

export const renderBlocks = (blocks: Block[]): string =>
  blocks.map((block) => blockTemplate(blockView(block), TEMPLATE_OPTIONS)).join('');

/** A period such as 1240–1253 stays on one line, and a long file name may break anywhere. */
const wrapping = (text: string): string | undefined =>
  /^\S*\d–\d\S*$/.test(text) ? 'whole' : /\S{28}/.test(text) ? 'long' : undefined;

function tableView(table: Table): object {
  const { columns, rows } = table;
  return {
    ...table,
    isDense:
      columns.length >= DENSE_COLUMNS ||
      rows.some((row) => row.map(cellText).join('').length > DENSE_CHARACTERS),
    isShort: rows.length <= SHORT_ROWS,
    groups: columns.some(({ group }) => group) && columnGroups(columns),
    rows: rows.map((row) =>
      row.map((cell, column) => {
        const { text, status, isStrong } =
          typeof cell === 'string' ? { text: cell, status: undefined, isStrong: false } : cell;
        const { isNumeric } = columns[column];
        return {
          text: shownIn(cell, isNumeric),
          isStrong,
          style: isNumeric ? 'n' : wrapping(text),
          mark: status && STATUS_MARKS[status],
          meaning: status && STATUS_NAMES[status],
        };
      }),
    ),
  };
}
