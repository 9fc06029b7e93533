import http from 'node:http';

/** A loopback server that answers like GitHub's archive of a commit: by a redirect. */
export async function startGitHub(zip) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request.url);
    if (request.url === '/archive/commit.zip') response.writeHead(302, { location: '/zip/commit' }).end();
    else if (request.url === '/zip/commit') response.writeHead(200).end(zip);
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  return {
    url: `http://127.0.0.1:${server.address().port}/archive/commit.zip`,
    requests,
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
