// From a figure's SVG to PDF and PNG. The font comes with medlatin, so that no machine's own fonts change a byte.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { decodeXML } from 'entities/decode';
import { create, type Font } from 'fontkit';
import PdfDocument from 'pdfkit';
import drawSvg from 'svg-to-pdfkit';
import { sizeOf } from '../shared/document.js';
import { escapeXml } from '../shared/drawing.js';
import { lettersOf } from '../shared/lettering/width.js';
import { SCALE } from './figures.js';

const DPI = 600;
/** It has the widths of Helvetica, for which the figures are laid out, and has Greek and Cyrillic. */
const FAMILY = 'Arimo';
const NO_DATE = new Date(Date.UTC(2000, 0, 1));

const installed = (file: string): Buffer => fs.readFileSync(createRequire(import.meta.url).resolve(file));

let renderer: Promise<void> | undefined;

export class Painter {
  /** The letters that were asked for, and that the font lacks. */
  readonly missing = new Set<string>();
  private readonly regular = installed('@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf');
  private readonly bold = installed('@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf');
  private readonly font = create(this.regular) as Font;

  static async open(): Promise<Painter> {
    await (renderer ??= initWasm(installed('@resvg/resvg-wasm/index_bg.wasm')));
    return new Painter();
  }

  pdf(svg: string): Promise<Buffer> {
    const [width, height] = sizeOf(svg);
    const pdf = new PdfDocument({
      size: [SCALE * width, SCALE * height],
      margin: 0,
      // Or it would open Helvetica, which it cannot embed.
      font: '',
      // Node's compressor gives other bytes on other processors.
      compress: false,
      info: { Producer: 'medlatin', Creator: 'medlatin', CreationDate: NO_DATE },
    });
    pdf.registerFont('regular', this.regular).registerFont('bold', this.bold).scale(SCALE);
    drawSvg(pdf, this.prepared(svg), 0, 0, {
      width,
      height,
      assumePt: true,
      fontCallback: (_, isBold) => (isBold ? 'bold' : 'regular'),
    });
    pdf.end();
    return buffer(pdf);
  }

  png(svg: string): Buffer {
    const scene = new Resvg(this.prepared(svg), {
      fitTo: { mode: 'zoom', value: (SCALE * DPI) / 72 },
      background: '#fff',
      font: { fontBuffers: [this.regular, this.bold], defaultFontFamily: FAMILY, sansSerifFamily: FAMILY },
    });
    const picture = scene.render();
    const png = withResolution(picture.asPng());
    picture.free();
    scene.free();
    return png;
  }

  private prepared(svg: string): string {
    const inFont = (letter: string): string => {
      if ([...letter].every((char) => this.font.hasGlyphForCodePoint(char.codePointAt(0)!))) return letter;
      if (letter === '★') return '*';
      this.missing.add(letter);
      return '?';
    };
    return (
      svg
        .replace(/<title>.*?<\/title>/, '')
        .replace(/(?<=>)[^<]+/g, (text) =>
          escapeXml(lettersOf(decodeXML(text).normalize('NFC')).map(inFont).join('')),
        )
        // The converter knows no paint-order, and would lay a halo over its letters.
        .replace(/(<text [^>]*?) (stroke="#fff"[^>]*) paint-order="stroke"(>[^<]*<\/text>)/g, '$1 $2$3$1$3')
    );
  }
}

/** The signature and the first chunk, after which that of the resolution may stand. */
const PNG_HEADER = 33;

/** Word sizes a picture by this. */
function withResolution(png: Uint8Array): Buffer {
  const chunk = Buffer.alloc(21);
  const perMetre = Math.round(DPI / 0.0254);
  chunk.writeUInt32BE(9);
  chunk.write('pHYs', 4);
  for (const at of [8, 12]) chunk.writeUInt32BE(perMetre, at);
  chunk[16] = 1;
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return Buffer.concat([png.subarray(0, PNG_HEADER), chunk, png.subarray(PNG_HEADER)]);
}
