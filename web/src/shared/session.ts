import { root } from "./site";

/** A value that lasts as long as the tab, kept apart from those of other books on the origin. */
export class SessionValue<T> {
  private readonly key: string;

  constructor(
    name: string,
    private readonly initial: T,
  ) {
    this.key = `galley:${root.pathname}:${name}`;
  }

  read(): T {
    try {
      return JSON.parse(sessionStorage.getItem(this.key) ?? "null") ?? this.initial;
    } catch {
      return this.initial;
    }
  }

  write(value: T): void {
    try {
      sessionStorage.setItem(this.key, JSON.stringify(value));
    } catch {
      // Storage is blocked or full; the next page starts afresh.
    }
  }
}
