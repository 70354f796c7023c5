// What only large data needs. `shortcut-loader.ts` fetches it.
export { textRanks } from '../../sorting/text-ranks.js';
export { lineWriter } from '../../values/line-writer.js';
export { filterHeadFirst, sortEdgesFirst } from './edges-first.js';
export { massPatched } from './mass-patch.js';
export { rehearseWhenIdle } from './rehearsal.js';
export { sifterFor } from './sifting.js';
