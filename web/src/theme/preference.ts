/** A reader's choice that outlasts the tab. Where storage is blocked, it lasts for this page. */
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
