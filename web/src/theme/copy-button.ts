import { element } from "../shared/element";
import { label } from "../shared/labels";

const LABEL = label("copy");
const FEEDBACK_MS = 1600;

/** Creates a button that copies the result of `text` and briefly shows whether that worked. */
export function createCopyButton(text: () => string): HTMLButtonElement {
  const button = element("button", {
    type: "button",
    class: "clip-button",
    title: LABEL,
    "aria-label": LABEL,
    "aria-live": "polite",
  });
  let timer: number | undefined;
  button.addEventListener("click", async () => {
    const feedback = label((await copy(text())) ? "copied" : "copy-failed");
    button.dataset.feedback = feedback;
    button.ariaLabel = feedback;
    clearTimeout(timer);
    timer = setTimeout(() => {
      delete button.dataset.feedback;
      button.ariaLabel = LABEL;
    }, FEEDBACK_MS);
  });
  return button;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // The clipboard API is missing over plain HTTP from another machine, and may be denied to a
    // frame.
    return copyWithExecCommand(text);
  }
}

function copyWithExecCommand(text: string): boolean {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}
