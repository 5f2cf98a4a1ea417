export type Child = Node | string | false | undefined;

/** Multiplies each length by `--_scale`, so that it keeps its size on the screen in a page that scales its viewport. */
const withScaledLengths = (css: string): string => css.replace(/-?\b\d+px/g, 'calc($& * var(--_scale,1))');

/**
 * Makes an element. A string child becomes a text node, and nothing is ever parsed as HTML.
 *
 * Styles go through the CSSOM, the one way that a strict Content-Security-Policy leaves open on
 * every engine: it blocks `<style>`, and Safari before 16.4 has no constructable stylesheets.
 */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  css: string,
  attributes: Record<string, string | number | undefined> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  node.style.cssText = withScaledLengths(css);
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) node.setAttribute(name, `${value}`);
  for (const child of children) if (child) node.append(child);
  return node;
}

export const box = (css: string, ...children: Child[]): HTMLElement => element('div', css, {}, ...children);
