/** Keeps the start and the end of a stream, however much it carries. */
export class BoundedOutput {
  private head = '';
  private tail = '';
  private hasGap = false;
  private readonly half: number;

  constructor(maxCharacters: number) {
    this.half = Math.ceil(maxCharacters / 2);
  }

  add(chunk: string): void {
    const room = this.half - this.head.length;
    this.head += chunk.slice(0, room);
    this.tail += chunk.slice(room);
    // Trimming at every chunk would copy the whole tail each time.
    if (this.tail.length > 2 * this.half) this.trim();
  }

  text(): string {
    this.trim();
    if (!this.hasGap) return this.head + this.tail;
    // Half a word may be half a credential, which no scan would know.
    const head = this.head.slice(
      0,
      Math.max(0, ...[' ', '\n'].map((gap) => this.head.lastIndexOf(gap))),
    );
    return `${head}\n[output left out]\n${this.tail.replace(/^\S*\s?/, '')}`;
  }

  private trim(): void {
    if (this.tail.length <= this.half) return;
    this.tail = this.tail.slice(-this.half);
    this.hasGap = true;
  }
}
