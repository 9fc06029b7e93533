// As much of WebDriver as it takes to open a file and run a script in it. Playwright drives only its own builds of these browsers.
import { once } from 'node:events';
import net from 'node:net';
import { execa } from 'execa';
import { WebSocket } from 'undici';
import { FIREFOX } from './needs.js';
import { Rig, until } from './rig.js';

async function freePort() {
  const server = net.createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function openWebKit(url) {
  const port = await freePort();
  // Its browser needs a display. All that it starts is ended as one group.
  const driver = execa(
    'xvfb-run',
    ['--auto-servernum', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    {
      detached: true,
      reject: false,
      stdio: 'ignore',
    },
  );
  const end = () => process.kill(-driver.pid);
  const send = async (route, body) => {
    const response = await fetch(
      `http://127.0.0.1:${port}${route}`,
      body && { method: 'POST', body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${route}: ${value.error} ${value.message}`);
    return value;
  };
  try {
    await until('the driver listens', () => send('/status').catch(() => undefined));
    const session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
    await send(`${session}/url`, { url });
    return {
      evaluate: (script) => send(`${session}/execute/sync`, { script: `return (${script})()`, args: [] }),
      close: end,
    };
  } catch (error) {
    end();
    throw error;
  }
}

/** Firefox itself speaks WebDriver BiDi, and Debian has no driver for the older protocol. */
export async function openFirefox(url) {
  const flags = [
    '--headless',
    '--offline',
    '--no-remote',
    '--profile',
    new Rig().dir,
    '--remote-debugging-port=0',
  ];
  const browser = execa(FIREFOX, flags, { reject: false, forceKillAfterDelay: 1000 });
  let printed = '';
  browser.stderr.on('data', (part) => (printed += part));
  const close = async () => browser.kill() && (await browser);
  try {
    const socket = new WebSocket(
      `${await until('Firefox listens', () => /ws:\S+(?=\n)/.exec(printed)?.[0])}/session`,
    );
    await once(socket, 'open');
    const send = async (method, params) => {
      socket.send(JSON.stringify({ id: 1, method, params }));
      const [{ data }] = await once(socket, 'message', { signal: AbortSignal.timeout(120_000) });
      const { result } = JSON.parse(data);
      if (!result || result.exceptionDetails) throw new Error(`${method}: ${data}`);
      return result;
    };
    await send('session.new', { capabilities: {} });
    const { context } = await send('browsingContext.create', { type: 'tab' });
    await send('browsingContext.navigate', { context, url, wait: 'complete' });
    const evaluate = async (script) =>
      (
        await send('script.evaluate', {
          expression: `(${script})()`,
          target: { context },
          awaitPromise: true,
        })
      ).result.value;
    return { evaluate, close };
  } catch (error) {
    await close();
    throw error;
  }
}
