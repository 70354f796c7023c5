import { eventually } from '../package/project.mjs';

/** What a user does and sees, over any driver. Selectors reach into shadow roots. */
export function userOf({ evaluate, mouse, press }) {
  /** The middle of an element, once it has stopped moving and nothing covers it. */
  async function pointOf(selector, text) {
    let point;
    await eventually(async () => {
      const before = String(point);
      point = await evaluate(visibleMiddle, { selector, text });
      return point && String(point) === before ? 'visible' : `${selector} ${text ?? ''} is out of sight`;
    }, 'visible');
    return point;
  }

  return {
    evaluate,
    pointOf,
    async press(...keys) {
      for (const key of keys) await press(key);
    },
    async click(selector, text) {
      await mouse.move(...(await pointOf(selector, text)));
      await mouse.down();
      await mouse.up();
    },
    async drag([x, y], across, down = 0) {
      await mouse.move(x, y);
      await mouse.down();
      await mouse.move(x + across / 2, y + down / 2);
      await mouse.move(x + across, y + down);
      await mouse.up();
    },
    moveMouse: (x, y) => mouse.move(x, y),
    sees: (script, expected, argument) => eventually(() => evaluate(script, argument), expected),
  };
}

async function visibleMiddle({ selector, text }) {
  // What measures itself moves only once a frame has been drawn, which in a browser just started takes a while.
  await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
  const element = window
    .findAll(selector)
    .find((one) => one.checkVisibility() && (!text || one.textContent.trim().startsWith(text)));
  if (!element) return null;
  const { left, top, width, height } = element.getBoundingClientRect();
  const point = [Math.round(left + width / 2), Math.round(top + height / 2)];
  return element.contains(element.getRootNode().elementFromPoint(...point)) ? point : null;
}
