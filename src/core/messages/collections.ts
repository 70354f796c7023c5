import { translatable } from './translations.js';

export const collectionMessages = translatable('collections', {
  noItems: 'No items',
  editedItem: 'Item',
  notSaved: (reason: string) => `The change was not saved: ${reason}`,
  resizeColumn: (position: string) => `Resize column ${position}`,
});
