/**
 * Gives `source` the attributes of `next`, and applies only the differences to `live`, so that
 * attributes set by scripts survive.
 */
export function patchAttributes(source: Element, next: Element, live: Element): void {
  const classes = [...source.classList];
  const added = [...live.classList].filter((name) => !classes.includes(name));

  for (const { name } of [...source.attributes]) {
    if (next.hasAttribute(name)) continue;
    source.removeAttribute(name);
    live.removeAttribute(name);
  }
  for (const attribute of next.attributes) {
    if (source.getAttribute(attribute.name) === attribute.value) continue;
    // Attributes are copied as nodes, because the parser accepts names that setAttribute refuses.
    source.setAttributeNode(attribute.cloneNode() as Attr);
    live.setAttributeNode(document.importNode(attribute));
  }

  // Both scripts and the server write `class`, so the classes that scripts added are restored.
  if (added.length > 0) live.classList.add(...added);
}
