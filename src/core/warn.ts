const warned = new WeakMap<Element, Set<string>>();

/** Tells the developer, once for each element, about a mistake in markup that the element can work around. */
export function warn(element: Element, problem: string): void {
  const problems = warned.get(element) ?? new Set();
  if (problems.has(problem)) return;
  warned.set(element, problems.add(problem));
  console.warn(`<${element.localName}>: ${problem}`, element);
}
