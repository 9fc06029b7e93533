import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { execa } from 'execa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { agentFor, networkError } from '../../../stages/fetch/sources/connection.js';
import { locateSource } from '../../../stages/fetch/sources/location.js';
import { suiteNeeding } from '../../support/needs.js';
import { letter, Rig } from '../../support/rig.js';
import { startZenodo, zipOf } from '../../support/zenodo.js';

const TEXT = letter('Fictus', 1, 60);
const ZIP = zipOf({ 'Set/corpus/Fictus_Una.txt': TEXT });
const HALF = ZIP.length >> 1;
const FETCH = ['fetch', 'study.json'];

const status =
  (code, headers = { 'retry-after': '0' }) =>
  (response) =>
    response.writeHead(code, headers).end('<html>Sorry</html>');
const stall = (response) =>
  response.writeHead(200, { 'content-length': ZIP.length }).write(ZIP.subarray(0, HALF));
const cut = (response) =>
  response
    .writeHead(200, { 'content-length': ZIP.length })
    .write(ZIP.subarray(0, HALF), () => setTimeout(() => response.destroy(), 300));

async function setUp(faults) {
  const zenodo = await startZenodo(ZIP, faults);
  const dataset = { name: 'Set', source: `${zenodo.origin}/records/42` };
  return {
    zenodo,
    rig: new Rig({ 'study.json': { version: 1, dataset, corpora: [{ name: 'C', path: 'corpus' }] } }),
  };
}

async function assertFetches(rig, checksum, ...flags) {
  const result = await rig.ok(...FETCH, ...flags);
  assert.is(rig.read('data/Set/corpus/Fictus_Una.txt'), TEXT);
  assert.is(rig.json('data/Set/.fetched.json').source.checksum, checksum);
  return result;
}

test('a record is fetched and verified once, even after the store is deleted', async () => {
  const { zenodo, rig } = await setUp();
  await assertFetches(rig, 'verified');
  rig.remove('artifacts');
  await assertFetches(rig, 'verified');
  assert.equal([zenodo.count('record'), zenodo.count('file')], [1, 1]);
});

test('--source and MEDLATIN_SOURCE may name a URL that redirects', async () => {
  const { zenodo, rig } = await setUp();
  rig.env.MEDLATIN_SOURCE = `${zenodo.origin}/record/42/files/Set.zip?download=1`;
  await assertFetches(rig, 'not-available');
  assert.is(zenodo.count('record'), 0);
  await assertFetches(rig, 'verified', '--source', `${zenodo.origin}/api/records/42`);
});

test('429 and 5xx are retried', async () => {
  const { zenodo, rig } = await setUp({
    record: [status(429), status(429, { 'x-ratelimit-reset': '1' })],
    file: [status(502, {}), status(503)],
  });
  await assertFetches(rig, 'verified');
  assert.equal([zenodo.count('record'), zenodo.count('file')], [3, 3]);
});

test('retries are bounded, in number and in waiting', async () => {
  const { zenodo, rig } = await setUp({ file: [status(503)], forever: true });
  await rig.fails(FETCH, 'the server answered 503, after 4 attempts');
  assert.is(zenodo.count('file'), 4);
  await (
    await setUp({ record: [status(429, { 'retry-after': '3600' })] })
  ).rig.fails(FETCH, 'a pause of 60 minutes');
});

test('a cut download resumes on a 206', async () => {
  const resume = (response, { headers }) => {
    const from = Number(/\d+/.exec(headers.range));
    response
      .writeHead(206, { 'content-range': `bytes ${from}-${ZIP.length - 1}/${ZIP.length}` })
      .end(ZIP.subarray(from));
  };
  const { zenodo, rig } = await setUp({ file: [cut, resume] });
  await assertFetches(rig, 'verified');
  assert.is(zenodo.requests.at(-1).headers.range, `bytes=${HALF}-`);
});

test('a stalled download starts again where the server ignores Range, but not for ever', async () => {
  const once = await setUp({ file: [stall] });
  const always = await setUp({ file: [stall], forever: true });
  once.rig.env.MEDLATIN_TIMEOUT = always.rig.env.MEDLATIN_TIMEOUT = '2';
  await Promise.all([
    assertFetches(once.rig, 'verified'),
    always.rig.fails(FETCH, 'nothing arrived for 2 s'),
  ]);
  assert.ok(once.zenodo.requests.at(-1).headers.range);
});

test('an HTML page or a wrong checksum writes nothing', async () => {
  for (const [faults, message] of [
    [{ file: [status(200)] }, 'an HTML page'],
    [{ md5: '0'.repeat(32) }, /checksum of Set.zip is md5:\w+, but the record says md5:0+/],
  ]) {
    const { rig } = await setUp(faults);
    await rig.fails(FETCH, message);
    assert.not(rig.has('data'));
  }
});

test('if the record fails, the direct URL is taken, and the missing checksum is said', async () => {
  for (const fault of [status(404), status(200), status(500)]) {
    const { zenodo, rig } = await setUp({ record: [fault], forever: true });
    assert.match((await assertFetches(rig, 'not-available')).stderr, 'checksum of Set.zip was not available');
    assert.is(zenodo.requests.at(-1).url, '/records/42/files/Set.zip?download=1');
  }
});

test('with no server, it says how to supply the zip and that the demo needs none', async () => {
  const { zenodo, rig } = await setUp();
  await zenodo.stop();
  const { stderr } = await rig.fails(FETCH, [
    'cannot be reached',
    '--source',
    'MEDLATIN_SOURCE',
    '`make demo`',
  ]);
  assert.not.match(stderr, 'trying again');
});

test('http_proxy is used, and no_proxy overrides it', async () => {
  const { zenodo, rig } = await setUp();
  const proxy = await startZenodo(ZIP);
  rig.env.http_proxy = proxy.origin;
  await assertFetches(rig, 'verified');
  assert.equal([zenodo.requests.length, proxy.requests[0].url], [0, `${zenodo.origin}/api/records/42`]);
  rig.remove('data');
  rig.env.NO_PROXY = '127.0.0.1';
  await assertFetches(rig, 'verified');
  assert.equal([zenodo.requests.length, proxy.requests.length], [2, 2]);
});

test('a Zenodo DOI is its record, in every spelling', () => {
  const doi = '10.5281/zenodo.4298503';
  for (const source of [
    doi,
    `doi:${doi}`,
    `https://doi.org/${doi}`,
    `http://dx.doi.org/${doi.replace('/', '%2F')}/`,
    `https://zenodo.org/doi/${doi}#files`,
  ])
    assert.is(locateSource(source), 'https://zenodo.org/records/4298503');
  assert.throws(() => locateSource('10.1145/3485822'), /only a Zenodo DOI/);
});

test("a record's URL may have a query, a fragment or /latest", async () => {
  for (const ending of [
    'records/42?preview=1',
    'record/42#.Yx',
    'records/41/latest',
    'records/42/latest/?a=b',
  ]) {
    const { zenodo, rig } = await setUp();
    await assertFetches(rig, 'verified', '--source', `${zenodo.origin}/${ending}`);
  }
});

async function listening(server) {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  return `127.0.0.1:${server.address().port}`;
}

test('a connection that does not open is tried again, and gets the time that MEDLATIN_TIMEOUT gives it', async () => {
  const timedOut = new TypeError('fetch failed', {
    cause: new AggregateError(
      ['ENETUNREACH', 'ETIMEDOUT'].map((code) => Object.assign(new Error(), { code })),
    ),
  });
  assert.is(networkError(timedOut).retry, 'stalled');
  agentFor('http://127.0.0.1/');
  assert.ok(net.getDefaultAutoSelectFamilyAttemptTimeout() >= 2000);

  const sockets = [];
  const silent = await listening(net.createServer((socket) => sockets.push(socket.unref())));
  const { rig } = await setUp();
  rig.env.MEDLATIN_TIMEOUT = '1';
  await rig.fails([...FETCH, '--source', `https://${silent}/Set.zip`], 'after 2 attempts');
  assert.ok(sockets.length >= 2);
});

test('a proxy that wants a password, and a SOCKS proxy, are named with their remedies', async () => {
  const proxy = http.createServer((_, response) => response.writeHead(407).end());
  proxy.on('connect', (_, socket) => socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n'));
  const address = await listening(proxy);
  const { zenodo, rig } = await setUp();
  rig.env.all_proxy = `http://${address}`;
  for (const origin of [zenodo.origin, zenodo.origin.replace('http', 'https')])
    await rig.fails(
      [...FETCH, '--source', `${origin}/records/42`],
      /asks for a user name and password \(407\).*USER:PASSWORD/,
    );
  rig.env.all_proxy = `socks5h://${address}`;
  await rig.fails(FETCH, /SOCKS proxy.*https_proxy/);
  rig.env.no_proxy = '127.0.0.1';
  await assertFetches(rig, 'verified');
});

test.run();

const withOpenssl = suiteNeeding('openssl');

withOpenssl('an untrusted certificate is named, and the remedy works', async () => {
  const { rig } = await setUp();
  const request =
    'req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  await execa('openssl', request.split(' '), { cwd: rig.dir });
  const address = await listening(
    https.createServer({ key: rig.read('key.pem'), cert: rig.read('cert.pem') }, (_, response) =>
      response.end(ZIP),
    ),
  );
  const source = ['--source', `https://${address}/Set.zip`];
  await rig.fails([...FETCH, ...source], /certificate is not trusted.*NODE_EXTRA_CA_CERTS/);
  rig.env.NODE_EXTRA_CA_CERTS = rig.path('cert.pem');
  await assertFetches(rig, 'not-available', ...source);
});

withOpenssl.run();
