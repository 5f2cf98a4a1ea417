/** Whether a person could see what is drawn. jsdom has no `<dialog>`, and neither it nor happy-dom lays anything out. */
export const isRealPage = (): boolean =>
  typeof HTMLDialogElement === 'function' &&
  !!HTMLDialogElement.prototype.showModal &&
  document.documentElement?.getBoundingClientRect().width > 0;

/** Makes an element. A string among the children stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string | false | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children) if (child) node.append(child);
  return node;
}

export function button(label: string, onClick: () => void): HTMLButtonElement {
  const node = element('button', { type: 'button' }, label);
  node.onclick = onClick;
  return node;
}
