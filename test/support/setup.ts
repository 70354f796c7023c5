import { afterEach, vi } from 'vitest';

// Lit skips a warning that it finds here.
Object.assign(globalThis, { litIssuedWarnings: new Set(['dev-mode']) });

afterEach(() => {
  document.querySelectorAll('[data-fixture]').forEach((fixture) => fixture.remove());
  vi.restoreAllMocks();
});
