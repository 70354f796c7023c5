/** Registers a tag. Does nothing where there is no DOM, or where another copy of the library came first. */
export function define(tag: keyof HTMLElementTagNameMap, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) customElements.define(tag, element);
}
