import { literal, type Argument, type Invocation } from './invocation.ts';

export interface FindCall {
  roots: Argument[];
  /** Its tests, operators and actions, without the words of the commands that it runs. */
  expression: Argument[];
  /** `inPlace` is for `-execdir`, which runs in the folder of each match. */
  commands: { words: Argument[]; inPlace: boolean }[];
}

export function findCallOf({ program, args }: Invocation): FindCall | undefined {
  if (program !== 'find' && program !== 'gfind') return undefined;
  const call: FindCall = { roots: [], expression: [], commands: [] };
  let words: Argument[] | undefined;
  for (const arg of args) {
    const { text } = arg;
    const isLeading = call.expression.length === 0;
    if (words) {
      if (text === ';' || (text === '+' && words.at(-1)?.text === '{}')) words = undefined;
      else words.push(arg);
    } else if (isLeading && !/^[-(!]/.test(text)) {
      call.roots.push(arg);
    } else if (!isLeading || !/^-[HLPEXdsx-]$/.test(text)) {
      call.expression.push(arg);
      if (!/^-(?:exec|ok)(?:dir)?$/.test(text)) continue;
      words = [];
      call.commands.push({ words, inPlace: text.endsWith('dir') });
    }
  }
  return call.roots.length > 0 ? call : { ...call, roots: [literal('.')] };
}
