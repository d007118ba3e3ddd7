// The `own-colours` bundle, for a book that has a variables.css or a scheme of its own. It measures
// whether the page's background is light or dark, and says so in `data-tone` on <html>.

/** The relative luminance below which white text has more contrast than black text. */
const DARK_LUMINANCE = 0.18;

const page = document.documentElement;
const pixel = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

/** A canvas turns any notation of a colour into numbers. A transparent colour counts as white. */
function luminanceOf(colour: string): number {
  if (!pixel) return 1;
  for (const layer of ["#fff", colour]) {
    pixel.fillStyle = layer;
    pixel.fillRect(0, 0, 1, 1);
  }
  const [red = 0, green = 0, blue = 0] = pixel.getImageData(0, 0, 1, 1).data;
  const linear = (channel: number) => (channel / 255) ** 2.2;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

function measureTone(): void {
  const { scheme, darkScheme = "" } = page.dataset;
  page.toggleAttribute(
    "data-prefers-dark",
    darkScheme !== scheme && page.classList.contains(darkScheme),
  );
  const background = getComputedStyle(page).getPropertyValue("--bg");
  page.dataset.tone = luminanceOf(background) < DARK_LUMINANCE ? "dark" : "light";
}

measureTone();
new MutationObserver(measureTone).observe(page, { attributeFilter: ["class"] });
// The preview replaces a stylesheet when its file is edited, and removes the old one afterwards.
new MutationObserver(measureTone).observe(document.head, { childList: true, subtree: true });
document.head.addEventListener("load", measureTone, { capture: true });
// A book's rules may depend on the system's preference, and print has colours of its own.
for (const query of ["(prefers-color-scheme: dark)", "print"]) {
  matchMedia(query).addEventListener("change", measureTone);
}
