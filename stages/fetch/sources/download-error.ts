/** Its message is the cause alone. */
export class DownloadError extends Error {
  constructor(
    message: string,
    readonly retry: 'never' | 'unreachable' | 'stalled' | 'later' = 'never',
    readonly pauseSeconds?: number,
  ) {
    super(message);
  }
}

/** Without a password or a token. */
export const shownUrl = (url: string): string => url.replace(/\/\/[^/]*@/, '//').replace(/\?.*/, '');
