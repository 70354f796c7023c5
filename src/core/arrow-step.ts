const DIRECTIONS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** How far an arrow key moves what could also be dragged, as the screen has it: 10 pixels, or 1 with Shift. */
export function arrowStep(event: KeyboardEvent): { dx: number; dy: number } | undefined {
  const direction = DIRECTIONS[event.key];
  if (!direction || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const distance = event.shiftKey ? 1 : 10;
  return { dx: direction[0] * distance, dy: direction[1] * distance };
}
