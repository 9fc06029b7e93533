// Stands in for the fetch stage's downloads.
import { InputError } from '../../lib/errors.js';
import type * as Original from '../../stages/fetch/sources/http.js';

export const download: typeof Original.download = (url) =>
  Promise.reject(
    new InputError(`${url}: the page downloads nothing. Get the file yourself, and drop it here.`),
  );
