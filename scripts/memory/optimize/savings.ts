// Keeps what each line still costs, so that two pieces of advice never claim the same tokens.
import { estimateTokens } from '../../syntax/token-estimate.ts';
import { numbersIn, type Advice, type Lines, type Move } from './advice.ts';
import type { MemoryPage } from './page.ts';

/** About what stays loaded: a skill's description, or the line that points to a document. */
const LEFT_BEHIND: Record<Move['to'], number> = { rule: 0, skill: 30, doc: 25 };
/** A topic in the line that points to a shared document, and its share of that line. */
const LEFT_BY_APPENDING = 7;

export class Savings {
  /** The lines that are deleted. */
  readonly gone = new Set<number>();
  readonly #texts: string[];

  constructor({ lines }: MemoryPage) {
    this.#texts = lines.map((line) => `${line}\n`);
  }

  /** What the advice would save, after all that was taken before it. */
  of(advice: Advice): number {
    if (advice.action === 'review') return 0;
    const cost = this.#cost(advice);
    if (advice.action === 'rewrite') return cost - estimateTokens(`${advice.replacement}\n`);
    if (advice.action !== 'move') return cost;
    return advice.keep.reduce(
      (rest, kept) => rest - this.#cost(kept),
      cost - (advice.append ? LEFT_BY_APPENDING : LEFT_BEHIND[advice.to]),
    );
  }

  take(advice: Advice): number {
    const tokens = this.of(advice);
    if (advice.action === 'review') return tokens;
    for (const line of numbersIn(advice)) {
      this.#texts[line - 1] = '';
      if (advice.action === 'delete') this.gone.add(line);
    }
    if (advice.action === 'rewrite') this.#texts[advice.line - 1] = `${advice.replacement}\n`;
    return tokens;
  }

  #cost({ line, endLine }: Lines): number {
    return estimateTokens(this.#texts.slice(line - 1, endLine).join(''));
  }
}
