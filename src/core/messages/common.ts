import { translatable } from './translations.js';

export const commonMessages = translatable('common', {
  ok: 'OK',
  cancel: 'Cancel',
  close: 'Close',
  loading: 'Loading…',
  working: 'Working…',
  loadFailed: 'The data could not be loaded.',
  retry: 'Retry',
});
