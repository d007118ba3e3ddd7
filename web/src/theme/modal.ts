import { element } from "../shared/element";

/** Shows a modal dialog, which Escape, its close button or a click on the backdrop closes. */
export function showModal(className: string, label: string, ...content: Node[]): HTMLDialogElement {
  const close = element("button", {
    type: "button",
    class: "close-button",
    "aria-label": "Close",
    autofocus: "",
  });
  const dialog = element("dialog", { class: className, "aria-label": label }, ...content, close);
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || target === close) dialog.close();
  });
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
