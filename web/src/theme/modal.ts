import { element } from "../shared/element";
import { label } from "../shared/labels";

/** Shows a modal dialog, which Escape, its close button or a click on the backdrop closes. */
export function showModal(className: string, name: string, ...content: Node[]): HTMLDialogElement {
  const close = element("button", {
    type: "button",
    class: "close-button",
    "aria-label": label("close"),
    autofocus: "",
  });
  const dialog = element("dialog", { class: className, "aria-label": name }, ...content, close);
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || target === close) dialog.close();
  });
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
