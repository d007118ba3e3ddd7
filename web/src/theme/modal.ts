import { element } from "../shared/element";

/** Shows a dialog over the page until Escape, its close button or a click beside it. */
export function showModal(name: string, label: string, ...content: Node[]): HTMLDialogElement {
  const close = element("button", {
    type: "button",
    class: "close-button",
    "aria-label": "Close",
    autofocus: "",
  });
  const dialog = element("dialog", { class: name, "aria-label": label }, ...content, close);
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || target === close) dialog.close();
  });
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
