import { createHash } from 'node:crypto';
import { DownloadError, shownUrl } from './download-error.js';
import { download } from './http.js';

const RECORD_URL =
  /^(https?:\/\/[^?#]+?)(?:\/api)?\/records?\/(\d+)((?:\/versions)?\/latest)?\/?(?:[?#].*)?$/;

export interface Download {
  zip: Buffer;
  isVerified: boolean;
  licence?: string;
}

interface RecordEntry {
  url: string;
  md5?: string;
  licence?: string;
}

/** Downloads a zip, from its own URL or from that of the Zenodo record which holds it. */
export async function downloadDataset(
  url: string,
  file: string,
  notify: (message: string) => void,
): Promise<Download> {
  const [, origin, id, latest] = RECORD_URL.exec(url) ?? [];
  if (!id) return { zip: notAPage(await download(url, notify)), isVerified: false };

  let entry: RecordEntry = { url: `${origin}/records/${id}/files/${encodeURIComponent(file)}?download=1` };
  try {
    entry = findEntry(await downloadRecord(`${origin}/api/records/${id}`, Boolean(latest), notify), file);
  } catch (error) {
    if (!(error instanceof DownloadError) || error.retry === 'unreachable') throw error;
    notify(`The record ${shownUrl(url)} could not be read: ${error.message}. Taking the file's direct URL.`);
  }
  const zip = notAPage(await download(entry.url, notify));
  const md5 = createHash('md5').update(zip).digest('hex');
  if (!entry.md5) notify(`The checksum of ${file} was not available, so the download is not verified.`);
  else if (entry.md5 !== md5)
    throw new DownloadError(`the checksum of ${file} is md5:${md5}, but the record says md5:${entry.md5}`);
  return { zip, isVerified: entry.md5 !== undefined, licence: entry.licence };
}

async function downloadRecord(
  url: string,
  isLatest: boolean,
  notify: (message: string) => void,
): Promise<Buffer> {
  try {
    if (isLatest) return await download(`${url}/versions/latest`, notify);
  } catch (error) {
    if (!(error instanceof DownloadError) || error.retry === 'unreachable') throw error;
    notify(`The latest version could not be found: ${error.message}. Taking the one that the URL names.`);
  }
  return download(url, notify);
}

function findEntry(body: Buffer, file: string): RecordEntry {
  interface ZenodoRecord {
    files: { key: string; checksum?: string; links: { self: string } }[];
    metadata?: { license?: { id?: string } };
  }
  notAPage(body);
  try {
    const { files, metadata } = JSON.parse(body.toString()) as ZenodoRecord;
    const { checksum, links } = files.find(({ key }) => key === file)!;
    const licence = metadata?.license?.id;
    return {
      url: new URL(links.self).href,
      md5: /^md5:(\w+)$/.exec(checksum ?? '')?.[1],
      licence: licence && String(licence),
    };
  } catch {
    throw new DownloadError(`it does not list ${file}`);
  }
}

function notAPage(body: Buffer): Buffer {
  if (/^\s*</.test(body.toString('utf8', 0, 256)))
    throw new DownloadError('the server sent an HTML page instead of the file');
  return body;
}
