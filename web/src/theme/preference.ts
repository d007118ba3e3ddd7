/**
 * A reader's choice, kept in `localStorage`. If storage is blocked, the choice lasts only as long
 * as the page.
 */
export class Preference {
  private unstored: string | null = null;

  constructor(private readonly key: string) {}

  read(): string | null {
    try {
      return this.unstored ?? localStorage.getItem(this.key);
    } catch {
      return null;
    }
  }

  write(value: string | null): void {
    this.unstored = null;
    try {
      if (value === null) localStorage.removeItem(this.key);
      else localStorage.setItem(this.key, value);
    } catch {
      this.unstored = value;
    }
  }
}
