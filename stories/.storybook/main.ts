import type { StorybookConfig } from '@storybook/web-components-vite';
import { startOrdersServer } from '../server/server.mjs';

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../overview.mdx', '../**/*.stories.ts'],
  docs: { defaultName: 'Reference' },
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  staticDirs: [{ from: '../../node_modules/vega-datasets/data/birdstrikes.csv', to: '/data/birdstrikes.csv' }],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  async viteFinal(config, { configType }) {
    const url = configType === 'DEVELOPMENT' ? (await startOrdersServer()).url : '';
    // For older targets `light-dark()` is rewritten into something that the toolbar's switch does not reach.
    const build = { ...config.build, cssTarget: ['chrome123', 'firefox128', 'safari17.5'] };
    return {
      ...config,
      build,
      define: { ...config.define, 'import.meta.env.STORYBOOK_ORDERS_SERVER': JSON.stringify(url) },
    };
  },
} satisfies StorybookConfig;
