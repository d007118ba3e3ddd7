import { on } from "../shared/events";
import { isOriginal, type RenderOutcome } from "../shared/render-error";

/** The server closes a socket that sends a longer message. */
const MAX_MESSAGE_BYTES = 4096;

/** If a page has too many failures for one message, the reasons are shortened step by step. */
const REASON_LENGTHS = [200, 60, 26, 0];

/**
 * Tells the server which formulas and diagrams fail on this page. The server knows their files and
 * lines, and sends them back among the book's problems. Its class `FailureReport` has the format.
 */
export class FailureReporter {
  private readonly reports = new Map<string, string>();

  /** `send` may drop a message while the socket is not open. */
  constructor(private readonly send: (message: string) => void) {
    on("galley:rendered", ({ kind, outcomes }) => {
      const report = encodeReport(kind, outcomes);
      if (report === this.reports.get(kind)) return;
      this.reports.set(kind, report);
      send(report);
    });
  }

  resend(): void {
    for (const report of this.reports.values()) this.send(report);
  }
}

function encodeReport(kind: string, outcomes: RenderOutcome[]): string {
  const failures = placedFailures(outcomes);
  let bytes = new Uint8Array();
  for (const length of REASON_LENGTHS) {
    const placesByReason = new Map<string, string[]>();
    for (const { place, reason } of failures) {
      const places = placesByReason.get(reason.slice(0, length)) ?? [];
      places.push(place);
      placesByReason.set(reason.slice(0, length), places);
    }
    const lines = [...placesByReason].map(([reason, places]) => `${places.join(",")} ${reason}`);
    bytes = new TextEncoder().encode([kind, ...lines].join("\n"));
    if (bytes.length <= MAX_MESSAGE_BYTES) return new TextDecoder().decode(bytes);
  }
  return new TextDecoder().decode(
    bytes.subarray(0, bytes.lastIndexOf(",".charCodeAt(0), MAX_MESSAGE_BYTES)),
  );
}

function placedFailures(outcomes: RenderOutcome[]): { place: string; reason: string }[] {
  if (!outcomes.some(({ failure }) => failure)) return [];
  const occurrences = new Map<number, number>();
  return outcomes.flatMap(({ element, source, failure }) => {
    // "Show changes" displays removed text, which is no longer in the book.
    if (!isOriginal(element) || element.closest("[data-galley-change=removed]")) return [];
    const hash = hashOf(source);
    const occurrence = occurrences.get(hash) ?? 0;
    occurrences.set(hash, occurrence + 1);
    if (!failure) return [];
    const place = `${hash.toString(36)}:${occurrence}:${failure.line}`;
    return [{ place, reason: failure.reason.replace(/\s+/g, " ") }];
  });
}

/** The same hash as the server's `BrowserSource` computes. */
function hashOf(source: string): number {
  let hash = 0;
  for (let index = 0; index < source.length; index++) {
    const code = source.charCodeAt(index);
    if (code > 0x20) hash = (Math.imul(31, hash) + code) | 0;
  }
  return hash;
}
