import type { Command } from 'commander';
import { warn } from './output.js';

/** An option that takes one value keeps its last, which a script may rely on. So it is no error, and the user is told. */
export function warnOfRepeats(command: Command): void {
  for (const option of command.options.filter(({ required, optional }) => required || optional)) {
    let earlier: unknown[] = [];
    command.on(`option:${option.name()}`, () => {
      const values = [command.getOptionValue(option.attributeName())].flat();
      if (earlier.some((value, at) => value !== values[at]))
        warn(
          `Warning: ${option.long!} takes one value, so ${earlier.join()} is dropped for ${values.join()}.`,
        );
      earlier = values;
    });
  }
  command.commands.forEach(warnOfRepeats);
}
