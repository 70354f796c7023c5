import { ancestry } from '../core/flat-tree.js';

let blocked: Element[] = [];

/**
 * Makes the page inert but for the given elements, or all of it live again if there are none. A native modal dialog
 * cannot do this for a popup, because it would block the popup's partners too.
 */
export function blockPageExcept(live: readonly Element[]): void {
  for (const element of blocked) element.removeAttribute('inert');
  const paths = live.map((element) => ancestry(element).slice(1));
  const containers = new Set(paths.filter((path) => !path.some((step) => live.includes(step))).flat());
  blocked = [...containers]
    .flatMap((container) => [...container.children, ...(container.shadowRoot?.children ?? [])])
    .filter((child) => !containers.has(child) && !live.includes(child) && !child.hasAttribute('inert'));
  for (const element of blocked) element.setAttribute('inert', '');
}
