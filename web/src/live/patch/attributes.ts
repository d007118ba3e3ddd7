/** Gives `source` the attributes of `next`, and `live` the difference between those two. */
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
    // As nodes, since the parser accepts names that setAttribute refuses.
    source.setAttributeNode(attribute.cloneNode() as Attr);
    live.setAttributeNode(document.importNode(attribute));
  }

  // Scripts share this one attribute with the server.
  if (added.length > 0) live.classList.add(...added);
}
