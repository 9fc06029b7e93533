import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import * as assert from 'uvu/assert';

/** Each sheet of a workbook, as a map from a cell's address to its value. */
export function readWorkbook(bytes: Uint8Array): Map<string, Map<string, string | number>> {
  const parts = unzipSync(bytes);
  const elements = (path: string, name: string) => {
    const found = [];
    const parser = new SaxesParser();
    parser.on('opentag', (tag) => tag.name === name && found.push({ ...tag.attributes, text: '' }));
    parser.on('text', (text) => (found.at(-1).text += text));
    parser.write(strFromU8(parts[`xl/${path}`])).close();
    return found;
  };
  const strings = elements('sharedStrings.xml', 'si').map(({ text }) =>
    text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16))),
  );
  const targets = elements('_rels/workbook.xml.rels', 'Relationship');
  return new Map(
    elements('workbook.xml', 'sheet').map((sheet) => {
      const cells = elements(targets.find(({ Id }) => Id === sheet['r:id']).Target, 'c');
      for (const { r, text } of cells)
        assert.ok(Number.isFinite(Number(text)), `${sheet.name}!${r}: ${text}`);
      return [
        sheet.name,
        new Map(cells.map(({ r, t, text }) => [r, t === 's' ? strings[text] : Number(text)])),
      ];
    }),
  );
}
