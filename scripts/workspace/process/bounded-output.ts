const MAX_NOTABLE_LINES = 100;
const MAX_NOTABLE_LENGTH = 2000;
const GAP = '[output left out]';

/** Keeps the start and the end of a stream, however much it carries, and notable lines between. */
export class BoundedOutput {
  readonly #half: number;
  readonly #isNotable: ((line: string) => boolean) | undefined;
  readonly #notable: string[] = [];
  #head = '';
  #tail = '';
  #hasGap = false;

  constructor(maxCharacters: number, isNotable?: (line: string) => boolean) {
    this.#half = Math.ceil(maxCharacters / 2);
    this.#isNotable = isNotable;
  }

  add(chunk: string): void {
    const room = this.#half - this.#head.length;
    this.#head += chunk.slice(0, room);
    this.#tail += chunk.slice(room);
    // Trimming at every chunk would copy the whole tail each time.
    if (this.#tail.length > 2 * this.#half) this.#trim();
  }

  text(): string {
    this.#trim();
    if (!this.#hasGap) return this.#head + this.#tail;
    // Half a word may be half a credential, which no scan would know.
    const lastBreak = Math.max(0, this.#head.lastIndexOf(' '), this.#head.lastIndexOf('\n'));
    const middle = this.#notable.length > 0 ? [GAP, ...this.#notable, GAP] : [GAP];
    return [this.#head.slice(0, lastBreak), ...middle, this.#tail.replace(/^\S*\s?/, '')].join(
      '\n',
    );
  }

  #trim(): void {
    if (this.#tail.length <= this.#half) return;
    this.#keepNotable(this.#tail.slice(0, -this.#half));
    this.#tail = this.#tail.slice(-this.#half);
    this.#hasGap = true;
  }

  #keepNotable(dropped: string): void {
    if (!this.#isNotable) return;
    // The first and the last line are cut, perhaps within a credential.
    for (const line of dropped.split('\n').slice(1, -1)) {
      if (this.#notable.length === MAX_NOTABLE_LINES) return;
      if (line.length <= MAX_NOTABLE_LENGTH && this.#isNotable(line)) this.#notable.push(line);
    }
  }
}
