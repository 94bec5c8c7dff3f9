import { createInterface } from 'node:readline/promises';
import { endProgress } from './progress.ts';

export const YES_FLAG = {
  type: 'boolean',
  alias: 'y',
  help: 'Go ahead without asking, as a script needs.',
} as const;

/** Asks the person at the terminal. Where there is none, the answer is no. */
export async function confirm(question: string): Promise<boolean> {
  return /^y(es)?$/.test(await ask(`${question} [y/N] `));
}

/** The choice that the answer names or alone begins. Undefined for any other, and with no terminal. */
export async function choose<Choice extends string>(
  question: string,
  choices: readonly Choice[],
): Promise<Choice | undefined> {
  const answer = await ask(`${question} [${choices.join('/')}] `);
  const fitting = choices.filter((choice) => choice.startsWith(answer));
  return fitting.length === 1 ? fitting[0] : undefined;
}

async function ask(prompt: string): Promise<string> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return '';
  endProgress();
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    const closed = new Promise<string>((resolve) => terminal.once('close', () => resolve('')));
    const answer = await Promise.race([terminal.question(prompt), closed]);
    return answer.trim().toLowerCase();
  } catch {
    // Ctrl-C and Ctrl-D both mean no answer.
    return '';
  } finally {
    terminal.close();
  }
}
