import { siteRoot } from "./urls";

/**
 * A JSON value in `sessionStorage`. The key includes the site's root, so that books on the same
 * origin do not share values.
 */
export class SessionValue<T> {
  private readonly key: string;

  constructor(
    name: string,
    private readonly initial: T,
  ) {
    this.key = `galley:${siteRoot.pathname}:${name}`;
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
      // Storage is blocked or full, so the next page gets the initial value.
    }
  }
}
