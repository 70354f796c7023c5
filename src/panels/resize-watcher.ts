import type { LitElement, ReactiveController } from 'lit';

/** Calls back when elements in the host's shadow root appear or change size, as when it is first shown. */
export class ResizeWatcher implements ReactiveController {
  private readonly observer: ResizeObserver;
  private watched: Element[] = [];

  constructor(
    private readonly host: LitElement,
    private readonly selector: string,
    onResize: () => void,
  ) {
    this.observer = new ResizeObserver(onResize);
    host.addController(this);
  }

  hostUpdated(): void {
    this.watch(this.host.isConnected ? [...this.host.renderRoot.querySelectorAll(this.selector)] : []);
  }

  hostDisconnected(): void {
    this.watch([]);
  }

  private watch(elements: Element[]): void {
    for (const element of this.watched) if (!elements.includes(element)) this.observer.unobserve(element);
    for (const element of elements) if (!this.watched.includes(element)) this.observer.observe(element);
    this.watched = elements;
  }
}
