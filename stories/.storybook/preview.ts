import type { Preview } from '@storybook/web-components-vite';
import '../../src/theme.css';
import './gallery.css';

const toolbar = (title: string, icon: string, items: string[]) => ({
  toolbar: { title, icon, items, dynamicTitle: true },
});

export default {
  globalTypes: {
    scheme: toolbar('Colour scheme', 'mirror', ['light', 'dark']),
    direction: toolbar('Direction', 'transfer', ['ltr', 'rtl']),
    locale: toolbar('Locale', 'globe', ['en-US', 'en-GB', 'de-DE', 'fr-FR', 'es-ES', 'sv-SE', 'zh-CN', 'ar-EG']),
  },
  initialGlobals: { scheme: 'light', direction: 'ltr', locale: 'en-US' },
  decorators: [
    (story, { globals }) => {
      const page = document.documentElement;
      page.style.colorScheme = globals.scheme;
      page.dir = globals.direction;
      page.lang = globals.locale;
      return story();
    },
  ],
  parameters: {
    backgrounds: { disable: true },
    options: {
      storySort: {
        order: ['Table', ['CellTable'], 'Cells', 'Collections', 'Calendar', 'Inputs', 'Menus', 'Overlays', 'Panels'],
      },
    },
  },
} satisfies Preview;
