type Child = Node | string | false | undefined;

/** Makes an element. A string becomes a text node, and nothing here parses HTML. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  fill(element, ...children);
  return element;
}

/** `replaceChildren`, which Chrome 69 lacks. */
export function fill(element: Element, ...children: Child[]): void {
  element.textContent = '';
  element.append(...children.filter((child): child is Node | string => !!child));
}

/** Leaves an equal text alone, so that a selection in it lasts and a screen reader does not repeat it. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function button(attributes: Record<string, string>, onclick: () => void, ...children: Child[]): HTMLElement {
  return Object.assign(h('button', { type: 'button', ...attributes }, ...children), { onclick });
}

const SVG = 'http://www.w3.org/2000/svg';

/** A line icon from the data of a path in a 24-unit square. */
export function icon(data: string): Element {
  const svg = document.createElementNS(SVG, 'svg');
  const path = document.createElementNS(SVG, 'path');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', data);
  svg.append(path);
  return svg;
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
