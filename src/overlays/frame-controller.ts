import type { ReactiveControllerHost } from 'lit';
import { arrowStep } from '../core/arrow-step.js';
import { isRightToLeft } from '../core/dom.js';
import { DragController } from '../core/drag-controller.js';
import { startsOnControl } from '../core/interactive.js';

type Adjust = (dx: number, dy: number) => void;

const MIN_WIDTH = 200;
const MIN_HEIGHT = 140;

const clamp = (low: number, value: number, high: number): number => Math.max(low, Math.min(value, high));

/** Moves and resizes a dialog. Its styles keep it on screen when the viewport or the content changes afterwards. */
export class FrameController {
  private readonly drag: DragController;

  constructor(
    host: ReactiveControllerHost,
    private readonly frame: () => HTMLElement,
  ) {
    this.drag = new DragController(host);
  }

  readonly onCaptionDown = (event: PointerEvent): void => {
    if (!startsOnControl(event, event.currentTarget!)) this.follow(event, this.mover());
  };

  readonly onGripDown = (event: PointerEvent): void => this.follow(event, this.resizer());

  readonly onCaptionKey = (event: KeyboardEvent): void => nudge(event, this.mover());

  readonly onGripKey = (event: KeyboardEvent): void => nudge(event, this.resizer());

  centre(): void {
    this.frame().classList.remove('placed');
  }

  private follow(event: PointerEvent, adjust: Adjust): void {
    this.drag.start(event, { move: ({ dx, dy }) => adjust(dx, dy), cancel: () => adjust(0, 0) });
  }

  private mover(): Adjust {
    const { x, y, width, height } = this.frame().getBoundingClientRect();
    const room = viewport();
    return (dx, dy) => this.place(clamp(0, x + dx, room.width - width), clamp(0, y + dy, room.height - height));
  }

  /** The corner opposite the grip stays where it is. */
  private resizer(): Adjust {
    const frame = this.frame();
    const box = frame.getBoundingClientRect();
    const room = viewport();
    const mirrored = isRightToLeft(frame);
    return (dx, dy) => {
      const width = clamp(MIN_WIDTH, box.width + (mirrored ? -dx : dx), mirrored ? box.right : room.width - box.left);
      const height = clamp(Math.min(MIN_HEIGHT, box.height), box.height + dy, room.height - box.top);
      // Important, or a size that the page gives through ::part() would win.
      frame.style.setProperty('width', `${width}px`, 'important');
      frame.style.setProperty('height', `${height}px`, 'important');
      this.place(mirrored ? box.right - frame.offsetWidth : box.left, box.top);
    };
  }

  private place(x: number, y: number): void {
    const frame = this.frame();
    frame.classList.add('placed');
    frame.style.setProperty('--_x', `${Math.round(x)}px`);
    frame.style.setProperty('--_y', `${Math.round(y)}px`);
  }
}

function nudge(event: KeyboardEvent, adjust: Adjust): void {
  const step = arrowStep(event);
  if (!step) return;
  event.preventDefault();
  adjust(step.dx, step.dy);
}

function viewport(): { width: number; height: number } {
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  return { width: clientWidth, height: clientHeight };
}
