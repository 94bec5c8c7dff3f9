import type { Lines, Move } from '../../../memory/optimize/advice.ts';
import {
  optimize,
  type Optimization,
  type PricedAdvice,
  type Target,
} from '../../../memory/optimize/optimize.ts';
import { maskFor, valuesOf, type Mask } from '../../../secrets/mask.ts';
import { shellQuote } from '../../../syntax/shell-quote.ts';
import { shown } from '../../proposal.ts';

export type ShownAdvice = PricedAdvice & { command?: string };

export interface FileReport extends Optimization {
  file: string;
  advice: ShownAdvice[];
}

export interface Report {
  version: 1;
  tokens: number;
  tokensSaved: number;
  files: FileReport[];
}

export function reportOn(targets: Target[]): Report {
  const files = targets.map((target) => {
    const file = shown(target.file.path);
    const mask = maskFor(valuesOf(target.file.text));
    const result = optimize(target);
    return { file, ...result, advice: result.advice.map((advice) => present(advice, file, mask)) };
  });
  const total = (key: 'tokens' | 'tokensSaved'): number =>
    files.reduce((sum, file) => sum + file[key], 0);
  return { version: 1, tokens: total('tokens'), tokensSaved: total('tokensSaved'), files };
}

function present(advice: PricedAdvice, file: string, mask: Mask): ShownAdvice {
  const masked = { text: mask(advice.text), message: mask(advice.message) };
  if (advice.action === 'rewrite')
    return { ...advice, ...masked, replacement: mask(advice.replacement) };
  if (advice.action !== 'move') return { ...advice, ...masked };
  return {
    ...advice,
    ...masked,
    heading: mask(advice.heading),
    command: mask(moveCommand(advice, file)),
  };
}

function moveCommand(
  { heading, to, paths, line, isAmbiguous, name, append }: Move & Lines,
  file: string,
): string {
  const words = [
    heading,
    '--to',
    to,
    ...paths.flatMap((path) => ['--paths', path]),
    ...(isAmbiguous ? ['--line', String(line)] : []),
    ...(name ? ['--name', name] : []),
    ...(append ? ['--append'] : []),
    '--file',
    file,
  ];
  return `claire memory move ${words.map(shellQuote).join(' ')}`;
}
