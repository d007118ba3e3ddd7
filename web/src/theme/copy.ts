import { element } from "../shared/element";

const LABEL = "Copy to clipboard";
const FEEDBACK_MS = 1600;

/** A button that copies what `text` gives when it is pressed, and says how that went. */
export function copyButton(text: () => string): HTMLButtonElement {
  const button = element("button", {
    type: "button",
    class: "clip-button",
    title: LABEL,
    "aria-label": LABEL,
    "aria-live": "polite",
  });
  let timer: number | undefined;
  button.addEventListener("click", async () => {
    const feedback = (await copy(text())) ? "Copied" : "Cannot copy";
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
    // Plain HTTP from another machine has no clipboard API, and a frame may be refused it.
    return copyByCommand(text);
  }
}

function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}
