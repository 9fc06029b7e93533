import { setTimeout as sleep } from 'node:timers/promises';
import { fetch, type Response } from 'undici';
import { InputError } from '../../../lib/errors.js';
import manifest from '../../../package.json';
import { agentFor, networkError, proxyRefusal, STALL_SECONDS } from './connection.js';
import { DownloadError, shownUrl } from './download-error.js';
import { assertDatasetSize } from './local.js';

const MAX_ATTEMPTS = 4;
const MAX_STALLS = 2;
const FIRST_PAUSE_SECONDS = 0.5;
const LONGEST_PAUSE_SECONDS = 65;
/** Zenodo has refused clients that do not say who they are. */
const USER_AGENT = `medlatin/${manifest.version} (+https://doi.org/10.5281/zenodo.4298503)`;

interface Progress {
  chunks: Uint8Array[];
  bytes: number;
  /** Lets the server refuse to resume a file that has changed. */
  etag?: string;
}

/** Follows redirects, honours the proxy variables, retries a few times, and resumes where the server allows it. */
export async function download(url: string, notify: (message: string) => void): Promise<Buffer> {
  const progress: Progress = { chunks: [], bytes: 0 };
  for (let attempt = 1, stalls = 0; ; attempt++) {
    try {
      await request(url, progress);
      return Buffer.concat(progress.chunks);
    } catch (error) {
      if (!(error instanceof DownloadError) || error.retry === 'never' || error.retry === 'unreachable')
        throw error;
      if (attempt === MAX_ATTEMPTS || (error.retry === 'stalled' && ++stalls === MAX_STALLS)) {
        throw new DownloadError(`${error.message}, after ${attempt} attempts`);
      }
      const pause = error.pauseSeconds ?? FIRST_PAUSE_SECONDS * 2 ** (attempt - 1);
      if (pause > LONGEST_PAUSE_SECONDS)
        throw new DownloadError(
          `${error.message}, and asks for a pause of ${Math.ceil(pause / 60)} minutes`,
          'unreachable',
        );
      notify(`${shownUrl(url)}: ${error.message}; trying again in ${Math.ceil(pause)} s.`);
      await sleep(1000 * pause);
    }
  }
}

async function request(url: string, progress: Progress): Promise<void> {
  const abort = new AbortController();
  const watchdog = setTimeout(() => abort.abort(), 1000 * STALL_SECONDS);
  const headers: Record<string, string> = { 'user-agent': USER_AGENT, 'accept-encoding': 'identity' };
  if (progress.bytes > 0)
    Object.assign(
      headers,
      { range: `bytes=${progress.bytes}-` },
      progress.etag && { 'if-range': progress.etag },
    );
  try {
    const response = await fetch(url, { headers, signal: abort.signal, dispatcher: agentFor(url) });
    begin(response, progress);
    assertDatasetSize(shownUrl(url), Number(response.headers.get('content-length')));
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      watchdog.refresh();
      progress.chunks.push(chunk);
      assertDatasetSize(shownUrl(url), (progress.bytes += chunk.length));
    }
  } catch (error) {
    if (error instanceof DownloadError || error instanceof InputError) throw error;
    throw abort.signal.aborted
      ? new DownloadError(`nothing arrived for ${STALL_SECONDS} s`, 'stalled')
      : networkError(error);
  } finally {
    clearTimeout(watchdog);
    abort.abort();
  }
}

/** Checks the answer, and drops what was received before unless the answer continues it. */
function begin({ status, headers }: Response, progress: Progress): void {
  const continues = status === 206 && headers.get('content-range')?.startsWith(`bytes ${progress.bytes}-`);
  if (continues) return;
  const answer = `the server answered ${status}`;
  if (status === 407) throw proxyRefusal();
  if (status === 408 || status === 429 || status >= 500)
    throw new DownloadError(answer, 'later', requestedPause(status, headers));
  Object.assign(progress, { chunks: [], bytes: 0, etag: headers.get('etag') ?? undefined });
  if (status !== 200) throw new DownloadError(answer, status === 206 || status === 416 ? 'later' : 'never');
}

function requestedPause(status: number, headers: Response['headers']): number | undefined {
  const retryAfter = headers.get('retry-after') ?? '';
  const now = Date.now() / 1000;
  const reset = status === 429 ? parseFloat(headers.get('x-ratelimit-reset') ?? '') - now : NaN;
  const seconds = [
    /^\d+$/.test(retryAfter) ? Number(retryAfter) : Date.parse(retryAfter) / 1000 - now,
    reset,
  ].find(Number.isFinite);
  return seconds === undefined ? undefined : Math.max(0, seconds);
}
