import { createInterface } from 'node:readline/promises';

export const YES_FLAG = {
  type: 'boolean',
  help: 'Go ahead without asking, as a script needs.',
} as const;

/** Asks the person at the terminal. Where there is none, the answer is no. */
export async function confirm(question: string): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    const closed = new Promise<string>((resolve) => terminal.once('close', () => resolve('')));
    const answer = await Promise.race([terminal.question(`${question} [y/N] `), closed]);
    return /^y(es)?$/i.test(answer.trim());
  } catch {
    // Ctrl-C and Ctrl-D both mean no.
    return false;
  } finally {
    terminal.close();
  }
}
