export const common = {
  ok: 'OK',
  cancel: 'Cancel',
  close: 'Close',
  loading: 'Loading…',
  loadFailed: 'The data could not be loaded.',
  retry: 'Retry',
};
