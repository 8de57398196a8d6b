const KEPT_FILES = 4;
/** How much text is looked at between two releases. A release visits every file, and callees must be bound again. */
const RELEASE_AFTER_CHARACTERS = 400_000;

/** Decides when bodies are released, and which files keep theirs. */
export class RecentFiles {
  /** The most recently used one last. */
  private readonly paths = new Set<string>();
  private characters = 0;

  /** Notes a use of a file, and calls `release` when enough has piled up. */
  use(path: string, length: number, release: (kept: ReadonlySet<string>) => void): void {
    const wasRecent = this.paths.delete(path);
    this.paths.add(path);
    if (wasRecent) return;
    if (this.paths.size > KEPT_FILES) this.paths.delete(this.paths.values().next().value!);
    if (this.characters > RELEASE_AFTER_CHARACTERS) {
      this.characters = 0;
      release(this.paths);
    }
    this.characters += length;
  }
}
