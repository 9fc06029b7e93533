// The encoding that a file names, with the labels of the WHATWG Encoding Standard.
import iconv from 'iconv-lite';
import { InputError } from '../errors.js';

const IN_XML = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"'>]+)["']/i;
const PAGE = /<(?:!DOCTYPE\s+html|(?:\w+:)?html)[\s>]/i;
const COMMENT_OR_META = /<!--[^]*?(?:-->|$)|<meta[\s/](?:"[^"<]*"|'[^'<]*'|[^<>"'])*/gi;
const ATTRIBUTE = /([\w-]+)\s*(?:=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']*)))?/g;
const HEAD_BYTES = 2048;

/** A declaration of UTF is not trusted: editors keep it when they save in a code page. */
export function declaredEncoding(buffer: Buffer, isUtf8: boolean): string | undefined {
  const head = buffer.toString('latin1', 0, HEAD_BYTES);
  const inXml = IN_XML.exec(head)?.[1];
  if (inXml !== undefined && !PAGE.test(head)) {
    const encoding = encodingOf(inXml);
    if (encoding === undefined)
      throw new InputError(`it declares the unknown encoding "${inXml}". Save it as UTF-8.`);
    return isCodePage(encoding) ? encoding : undefined;
  }
  // Browsers save a page as UTF-8 and leave its old declaration. They pass over a label that they do not know.
  if (isUtf8) return undefined;
  const metas = buffer.toString('latin1').match(COMMENT_OR_META) ?? [];
  return [inXml, ...metas.map(labelInMeta)].map((label) => label && encodingOf(label)).find(isCodePage);
}

const isCodePage = (encoding?: string): boolean => Boolean(encoding) && !/^u(?:tf|cs)/.test(encoding!);

function labelInMeta(tag: string): string | undefined {
  if (tag.startsWith('<!--')) return undefined;
  const attributes = new Map(
    [...tag.toLowerCase().matchAll(ATTRIBUTE)].map(([, name, ...values]) => [name, values.join('')]),
  );
  const content = attributes.get('http-equiv') === 'content-type' ? attributes.get('content') : undefined;
  return attributes.get('charset') ?? /charset\s*=\s*["']?([^\s;"']+)/.exec(content ?? '')?.[1];
}

/** TextDecoder only names the encoding, since some versions of Node decode Windows-1252 as ISO 8859-1. */
function encodingOf(written: string): string | undefined {
  const label = written.trim().toLowerCase().replace(/\/$/, '');
  if (label === 'x-user-defined') return 'windows-1252';
  const name = (standardName(label) ?? standardName(label.replace(/[-_]/g, '')) ?? label).replace(/^x-/, '');
  return name.startsWith('utf') || iconv.encodingExists(name) ? name : undefined;
}

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
