import { InputError } from '../errors.js';
import { assertOneKindOfTerm, type Counting, COUNTING_OPTIONS } from '../frequencies/counting.js';
import { listed } from '../general/phrases.js';
import { METHOD_NAMES, type MethodName, METHODS } from './catalogue.js';

/** Every method must take each option, or one's figures would pass for those of terms that it never counted. */
export function assertCountingFits(methods: MethodName[], given: Counting<unknown>): void {
  assertOneKindOfTerm(given);
  for (const key of COUNTING_OPTIONS.filter((option) => given[option] !== undefined)) {
    const users = METHOD_NAMES.filter((method) => METHODS[method].counting?.includes(key));
    const others = methods.filter((method) => !users.includes(method));
    if (others.length > 0)
      throw new InputError(
        `${key}: this option is for ${listed(users)}, and ${listed(others)} cannot use it. Choose ${methods.length > 1 ? 'only such methods' : 'such a method'}, or leave the option out.`,
      );
  }
}
