import type { MermaidConfig } from "mermaid";

export type DiagramTheme = Pick<
  MermaidConfig,
  "theme" | "darkMode" | "fontFamily" | "themeVariables"
>;

export const PRINT_THEME: DiagramTheme = { theme: "neutral" };

/** Pie slices reuse syntax highlighting colours, which are easy to tell apart in every scheme. */
const PIE_COLOUR_TOKENS = ["function", "number", "string", "keyword", "type", "comment"];

const pixel = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

/**
 * Blends two CSS colours on a canvas and returns the result as `rgb(...)`. Mermaid derives shades
 * from its colours, so it needs plain numbers where CSS allows any notation.
 */
function blendToRgb(under: string, over = under, amount = 1): string {
  if (!pixel) return over;
  for (const [colour, alpha] of [
    [under, 1],
    [over, amount],
  ] as const) {
    pixel.fillStyle = colour;
    pixel.globalAlpha = alpha;
    pixel.fillRect(0, 0, 1, 1);
  }
  return `rgb(${pixel.getImageData(0, 0, 1, 1).data.slice(0, 3).join(", ")})`;
}

/** Mermaid's light or dark theme, with its boxes, lines and text in the page's own colours. */
export function screenTheme(): DiagramTheme {
  const style = getComputedStyle(document.documentElement);
  const variable = (name: string) => style.getPropertyValue(name);
  const tint = (name: string, amount = 1) => blendToRgb(variable("--bg"), variable(name), amount);
  const darkMode = style.colorScheme === "dark";
  const fontFamily = variable("--text-font").replace(/\s+/g, " ");
  const [page, text, line] = [tint("--bg"), tint("--fg"), tint("--muted-fg")];
  const [box, edge] = [tint("--links", 0.11), tint("--links", 0.7)];
  const slices = [0.38, 0.18].flatMap((amount) =>
    PIE_COLOUR_TOKENS.map((hue) => tint(`--code-${hue}`, amount)),
  );
  return {
    theme: darkMode ? "dark" : "default",
    darkMode,
    fontFamily,
    themeVariables: {
      fontFamily,
      background: page,
      textColor: text,
      nodeTextColor: text,
      titleColor: text,
      lineColor: line,
      arrowheadColor: line,
      mainBkg: box,
      nodeBorder: edge,
      border1: edge,
      clusterBkg: tint("--surface"),
      clusterBorder: tint("--border"),
      edgeLabelBackground: page,
      actorBkg: box,
      actorBorder: edge,
      actorTextColor: text,
      actorLineColor: line,
      signalColor: line,
      signalTextColor: text,
      noteBkgColor: tint("--warning-border", 0.16),
      noteBorderColor: tint("--warning-border", 0.7),
      noteTextColor: text,
      stateBkg: box,
      rowOdd: page,
      rowEven: tint("--surface"),
      pieOpacity: 1,
      pieStrokeColor: page,
      pieOuterStrokeColor: page,
      pieSectionTextColor: text,
      ...Object.fromEntries(slices.map((colour, index) => [`pie${index + 1}`, colour])),
    },
  };
}
