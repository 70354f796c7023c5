import { ancestry } from '../core/flat-tree.js';
import type { MenuBar } from './menu-bar.js';
import type { MenuItem } from './menu-item.js';
import type { Menu } from './menu.js';

// The elements hold each other, so they know each other by tag and not by class.

export type MenuList = Menu | MenuBar;

export const isItem = (node: unknown): node is MenuItem => (node as Element | null)?.localName === 'cw-menu-item';
export const isMenu = (node: unknown): node is Menu => (node as Element | null)?.localName === 'cw-menu';
export const isBar = (node: unknown): node is MenuBar => (node as Element | null)?.localName === 'cw-menu-bar';
export const isList = (node: unknown): node is MenuList => isMenu(node) || isBar(node);

export function isHorizontal(list: MenuList | undefined): boolean {
  return isBar(list) && !list.vertical;
}

/** The menu or menu bar that an item is in. */
export function listOf(item: MenuItem): MenuList | undefined {
  return ancestry(item).find(isList);
}

/** The item that opens a submenu. */
export function parentItemOf(list: MenuList): MenuItem | undefined {
  return isMenu(list) && isItem(list.parentElement) ? list.parentElement : undefined;
}

export function parentListOf(list: MenuList): MenuList | undefined {
  const item = parentItemOf(list);
  return item && listOf(item);
}

/** A list and those that lead to it, innermost first. */
export function chainOf(list: MenuList | undefined): MenuList[] {
  return list ? [list, ...chainOf(parentListOf(list))] : [];
}

/** A list's own items and separators, through any wrappers and slots. */
export function rowsOf(parent: Element): Element[] {
  const children = parent instanceof HTMLSlotElement ? parent.assignedElements({ flatten: true }) : parent.children;
  return [...children].flatMap((child) => {
    if (isItem(child) || child.localName === 'cw-menu-separator') return [child];
    return isList(child) ? [] : rowsOf(child);
  });
}

export function itemsOf(list: MenuList): MenuItem[] {
  return rowsOf(list).filter(isItem);
}

/** The items that the user can reach. Disabled ones count, so that a screen reader can find them. */
export function shownItemsOf(list: MenuList): MenuItem[] {
  return itemsOf(list).filter((item) => item.getClientRects().length > 0);
}

/** The item of a list that an event happened in, or in a submenu of. */
export function itemAt(list: MenuList, event: Event): MenuItem | undefined {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(list)).findLast(isItem);
}

/** Whether an event happened in a list itself, and not in a submenu. */
export function isOwn(list: MenuList, event: Event): boolean {
  return event.composedPath().find(isList) === list;
}

/** The radio items that follow each other without a break on either side of one. */
export function radioGroupOf(item: MenuItem): MenuItem[] {
  const list = listOf(item);
  const rows = list ? rowsOf(list) : [item];
  const at = rows.indexOf(item);
  const isBreak = (row: Element): boolean => !isItem(row) || row.type !== 'radio';
  const first = rows.findLastIndex((row, index) => index < at && isBreak(row)) + 1;
  const end = rows.findIndex((row, index) => index > at && isBreak(row));
  return rows.slice(first, end < 0 ? undefined : end).filter(isItem);
}
