import type * as Extras from './extras.js';

/** The code of `extras.ts`, once it has come. */
export let extras: typeof Extras | undefined;

/** An entry that has all the code anyway gives it, so that its tables need not wait. */
export function provideExtras(code: typeof Extras): typeof Extras {
  code.definePopups();
  return (extras = code);
}

/** After a failure, the next call tries again. */
export async function loadExtras(): Promise<typeof Extras> {
  return extras ?? provideExtras(await import('./extras.js'));
}

export const LOAD_FAILURE = "Part of the table's code could not be loaded";
