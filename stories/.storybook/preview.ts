import { setCustomElementsManifest, type Decorator, type Preview } from '@storybook/web-components-vite';
import { html } from 'lit';
import manifest from '../../dist/custom-elements.json';
import '../../src/locale/ar.js';
import '../../src/locale/de.js';
import '../../src/locale/es.js';
import '../../src/locale/fr.js';
import '../../src/locale/zh.js';
import '../../src/theme.css';
import { heading } from '../support/page.js';
import './gallery.css';
import reference from './reference.mdx';

setCustomElementsManifest(manifest);

const toolbar = (title: string, icon: string, items: string[]) => ({
  toolbar: { title, icon, items, dynamicTitle: true },
});

/** A story's name and doc comment head it, as `page()` heads those that bring their own words. */
const withHeading: Decorator = (story, { name, parameters, viewMode }) => {
  const comment: string | undefined = parameters.docs?.description?.story;
  if (!comment || viewMode !== 'story') return story();
  const note = comment.split('`').map((text, index) => (index % 2 ? html`<code>${text}</code>` : text));
  return html`${heading(name.charAt(0) + name.slice(1).replace(/ (?!Cell)\p{Lu}/gu, (start) => start.toLowerCase()), note)}${story()}`;
};

export default {
  tags: ['autodocs'],
  globalTypes: {
    scheme: toolbar('Colour scheme', 'mirror', ['light', 'dark']),
    direction: toolbar('Direction', 'transfer', ['ltr', 'rtl']),
    locale: toolbar('Locale', 'globe', ['en-US', 'en-GB', 'de-DE', 'fr-FR', 'es-ES', 'sv-SE', 'zh-CN', 'ar-EG']),
  },
  initialGlobals: { scheme: 'light', direction: 'ltr', locale: 'en-US' },
  decorators: [
    withHeading,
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
    controls: { disable: true },
    docs: { page: reference },
    options: {
      storySort: {
        order: [
          'Overview',
          'Table',
          ['CellTable'],
          'Cells',
          'Collections',
          'Calendar',
          'Inputs',
          'Menus',
          'Overlays',
          'Panels',
          'Applications',
        ],
      },
    },
  },
} satisfies Preview;
