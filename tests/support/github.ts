import http from 'node:http';
import { listenOnLoopback } from './loopback.js';

/** A loopback server that answers like GitHub's archive of a commit: by a redirect. */
export async function startGitHub(zip) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request.url);
    if (request.url === '/archive/commit.zip') response.writeHead(302, { location: '/zip/commit' }).end();
    else if (request.url === '/zip/commit') response.writeHead(200).end(zip);
    else response.writeHead(404).end();
  });
  const { origin, stop } = await listenOnLoopback(server);
  return { url: `${origin}/archive/commit.zip`, requests, stop };
}
