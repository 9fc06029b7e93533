import { createHash } from 'node:crypto';
import http from 'node:http';
import { zipSync } from 'fflate';
import { listenOnLoopback } from './loopback.js';

export const zipOf = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))),
  );

/**
 * A loopback server that answers like Zenodo. `faults` holds, for `record` and for `file`, handlers that answer
 * the first requests instead; with `forever`, the last one keeps answering.
 */
export async function startZenodo(
  zip,
  { record = [], file = [], forever = false, md5 = createHash('md5').update(zip).digest('hex') } = {},
) {
  const requests = [];
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url, origin);
    const what = {
      '/api/records/42': 'record',
      '/api/records/41/versions/latest': 'record',
      '/api/records/42/files/Set.zip/content': 'file',
      '/records/42/files/Set.zip': 'file',
    }[pathname];
    requests.push({ what, url: request.url, headers: request.headers });
    const faults = { record, file }[what] ?? [];
    const fault = forever && faults.length === 1 ? faults[0] : faults.shift();
    if (!/^\w+\/[\d.]+ \(\+http/.test(request.headers['user-agent']))
      response.writeHead(403).end('<html>Forbidden</html>');
    else if (fault) fault(response, request);
    else if (pathname.startsWith('/record/'))
      response.writeHead(301, { location: request.url.replace('/record/', '/records/') }).end();
    else if (what === 'file') response.writeHead(200, { 'retry-after': '60' }).end(zip);
    else if (what === 'record') {
      const files = [
        {
          key: 'Set.zip',
          size: zip.length,
          checksum: `md5:${md5}`,
          links: { self: `${origin}/api/records/42/files/Set.zip/content` },
        },
      ];
      response.end(JSON.stringify({ files, metadata: { license: { id: 'cc-by-4.0' } } }));
    } else response.writeHead(404).end();
  });
  const { origin, stop } = await listenOnLoopback(server);
  return {
    origin,
    requests,
    stop,
    count: (what) => requests.filter((request) => request.what === what).length,
  };
}
