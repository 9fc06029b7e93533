// A message names a setting by its study key. The command line and the page each word it for their own user, and a report,
// which both hand on, leaves it as it is. Advice on a setting is a sentence of its own, so that it can be left out.

const NAMED = /the setting “([a-zA-Z]+)(?:: ([^”\n]*))?”/g;

export const setting = (key: string, value?: string): string =>
  `the setting “${key}${value === undefined ? '' : `: ${value}`}”`;

export const withSettings = (text: string, word: (key: string, value?: string) => string): string =>
  text.replace(NAMED, (_, key: string, value?: string) => word(key, value));
