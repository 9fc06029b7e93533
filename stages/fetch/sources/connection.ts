// Reaching a server: time limits, proxies, and what a failure means.
import net from 'node:net';
import { getProxyForUrl } from 'proxy-from-env';
import { EnvHttpProxyAgent } from 'undici';
import { DownloadError, shownUrl } from './download-error.js';

/** For a connection to open, and for each piece of an answer. */
export const STALL_SECONDS =
  Number(process.env.MEDLATIN_TIMEOUT) > 0 ? Number(process.env.MEDLATIN_TIMEOUT) : 15;
/** Node gives each of a host's addresses 250 ms, which is less than a round trip across the world. */
const LONGEST_TRY_MS = 5000;

const NO_ROUTE = /^(?:ENOTFOUND|EAI_AGAIN|ECONNREFUSED|EHOSTUNREACH|ENETUNREACH|ERR_INVALID_URL)$/;
const TIMED_OUT = /^(?:ETIMEDOUT|UND_ERR_CONNECT_TIMEOUT)$/;
const CERTIFICATE_ADVICE: [code: RegExp, advice: string][] = [
  [/CERT_HAS_EXPIRED|CERT_NOT_YET_VALID/, "its certificate is out of date; check this computer's clock"],
  [/CERT_ALTNAME/, 'its certificate is for another host; a login page of your network may be in the way'],
  [
    /CERT|SIGNATURE|UNABLE_TO_GET_ISSUER/,
    "its certificate is not trusted; if your network inspects HTTPS, set NODE_EXTRA_CA_CERTS to a file with that network's certificate",
  ],
];

const isSocks = (proxy: string): boolean => /^socks/i.test(proxy);

export function agentFor(url: string): EnvHttpProxyAgent {
  if (isSocks(getProxyForUrl(url)))
    throw new DownloadError(
      'the proxy is a SOCKS proxy, which cannot be used; set https_proxy to an HTTP proxy, or name this host in no_proxy',
      'unreachable',
    );
  const proxy = (...names: string[]): string => {
    const value = names.flatMap((name) => [process.env[name], process.env[name.toUpperCase()]]).find(Boolean);
    return !value || isSocks(value) ? '' : value.includes('://') ? value : `http://${value}`;
  };
  const timeout = 1000 * STALL_SECONDS;
  net.setDefaultAutoSelectFamilyAttemptTimeout(
    Math.max(10, Math.round(Math.min(LONGEST_TRY_MS, timeout / 3))),
  );
  return new EnvHttpProxyAgent({
    httpProxy: proxy('http_proxy', 'all_proxy'),
    httpsProxy: proxy('https_proxy', 'all_proxy'),
    // Plain HTTP goes to the proxy as a request, as curl sends it; many proxies tunnel only to port 443.
    proxyTunnel: false,
    connect: { timeout },
    proxyTls: { timeout },
    requestTls: { timeout },
  });
}

export const proxyRefusal = (): DownloadError =>
  new DownloadError(
    'the proxy asks for a user name and password (407); set https_proxy (or http_proxy) to http://USER:PASSWORD@HOST:PORT',
    'unreachable',
  );

export function networkError(error: unknown): DownloadError {
  const causes = causesOf(error as Error);
  const codes = causes.map(({ code }) => String(code ?? ''));
  const { message } = causes.at(-1)!;
  const tunnelStatus = Number(
    /Proxy (?:response|Authentication Required) \((\d+)\)/.exec(
      causes.map((cause) => cause.message).join(),
    )?.[1],
  );
  if (tunnelStatus === 407) return proxyRefusal();
  if (tunnelStatus)
    return new DownloadError(
      `the proxy answered ${tunnelStatus}`,
      tunnelStatus >= 500 ? 'later' : 'unreachable',
    );
  for (const [pattern, advice] of CERTIFICATE_ADVICE) {
    const code = codes.find((each) => pattern.test(each));
    if (code) return new DownloadError(`${advice} (${code})`, 'unreachable');
  }
  // One address may time out while another has no route.
  if (codes.some((code) => TIMED_OUT.test(code)))
    return new DownloadError(
      'the connection did not open in time (MEDLATIN_TIMEOUT sets the seconds)',
      'stalled',
    );
  const noRoute = codes.find((code) => NO_ROUTE.test(code));
  if (noRoute) return new DownloadError(`it cannot be reached (${noRoute})`, 'unreachable');
  return /redirect|credentials|proxy/i.test(message)
    ? new DownloadError(`the request failed (${shownUrl(message)})`)
    : new DownloadError(`the connection was cut (${codes.findLast(Boolean) ?? message})`, 'later');
}

const causesOf = (error: NodeJS.ErrnoException): NodeJS.ErrnoException[] => [
  error,
  ...[error.cause, ...(error instanceof AggregateError ? (error.errors as unknown[]) : [])]
    .filter((cause) => cause instanceof Error)
    .flatMap(causesOf),
];
