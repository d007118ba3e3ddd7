function countWords(block) {
  for (const count of block.querySelectorAll(".word-count")) {
    const text = count.parentElement.textContent;
    count.textContent = text.trim().split(/\s+/).length;
  }
}

countWords(document);
// A save loads no new page. This event names the changed blocks.
document.addEventListener("galley:updated", ({ detail }) => {
  detail.blocks.forEach(countWords);
});
