import { test } from 'uvu';
import * as assert from 'uvu/assert';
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
  const [{ zenodo, rig }, proxy] = [await setUp(), await startZenodo(ZIP)];
  rig.env.http_proxy = proxy.origin;
  await assertFetches(rig, 'verified');
  assert.equal([zenodo.requests.length, proxy.requests[0].url], [0, `${zenodo.origin}/api/records/42`]);
  rig.remove('data');
  rig.env.NO_PROXY = '127.0.0.1';
  await assertFetches(rig, 'verified');
  assert.equal([zenodo.requests.length, proxy.requests.length], [2, 2]);
});

test.run();
