import axe from 'axe-core';
import { render, type TemplateResult } from 'lit';
import { commands } from 'vitest/browser';

export const devtools = (method: string, parameters = {}) => commands.devtools(method, parameters);

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Waits until updates, observers and the layout that follows from them are done. */
export async function settle() {
  await nextFrame();
  await nextFrame();
}

/** Puts markup on the page until the test ends, and gives its first element. */
export async function fixture<E extends Element = HTMLElement>(markup: TemplateResult): Promise<E> {
  const container = document.createElement('div');
  container.dataset.fixture = '';
  document.body.append(container);
  render(markup, container);
  await settle();
  return container.firstElementChild as E;
}

/** Like `querySelectorAll`, but also inside shadow roots. */
export function deepAll<E extends Element = HTMLElement>(root: Element | ShadowRoot, selector: string): E[] {
  const children = [...((root as Element).shadowRoot?.children ?? []), ...root.children];
  return children.flatMap((child) => [
    ...(child.matches(selector) ? [child as E] : []),
    ...deepAll<E>(child, selector),
  ]);
}

/** Collects the events of one type that reach a target. */
export function record<E extends Event>(target: EventTarget, type: string): E[] {
  const events: E[] = [];
  target.addEventListener(type, (event) => events.push(event as E));
  return events;
}

type Point = { x: number; y: number };

export function centreOf(target: Element | Point): Point {
  if (!(target instanceof Element)) return target;
  const { x, y, width, height } = target.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The real pointer. */
export const mouse = {
  move(target: Element | Point, steps = 1) {
    const { x, y } = centreOf(target);
    return commands.mouse('move', x, y, { steps });
  },
  async click(target: Element | Point, options = {}) {
    const { x, y } = centreOf(target);
    await commands.mouse('click', x, y, options);
    await settle();
  },
  down: () => commands.mouse('down'),
  up: () => commands.mouse('up'),
  wheel: (x: number, y: number) => commands.mouse('wheel', x, y),
  async drag(from: Element | Point, to: Element | Point) {
    const end = centreOf(to);
    await mouse.move(from);
    await mouse.down();
    await mouse.move(end, 4);
    await mouse.up();
    await settle();
  },
};

/** A real finger. */
export const finger = {
  down: (target: Element | Point) => touch('touchStart', centreOf(target)),
  move: (target: Element | Point) => touch('touchMove', centreOf(target)),
  up: () => touch('touchEnd'),
};

const touch = (type: string, ...touchPoints: Point[]) => devtools('Input.dispatchTouchEvent', { type, touchPoints });

export async function axeViolations(element: Element) {
  const { violations } = await axe.run(element, { rules: { region: { enabled: false } } });
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`);
}

/** How many of the objects are still held after a full garbage collection. */
export async function survivors(references: WeakRef<object>[]) {
  for (let round = 0; round < 3; round++) {
    await settle();
    await devtools('HeapProfiler.collectGarbage');
  }
  return references.filter((reference) => reference.deref()).length;
}
