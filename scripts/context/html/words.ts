import type { ContextItem, Layer } from '../report.ts';

export const LAYER_WORDS: Record<Layer, { title: string; when: string }> = {
  always: { title: 'Always on', when: 'Sent with every request' },
  'by-path': { title: 'By path', when: 'Once Claude reads a matching file' },
  'on-invocation': { title: 'On invocation', when: 'When a skill or agent runs' },
  reference: { title: 'References', when: 'If Claude opens a file of a skill' },
};

export function grouped(number: number): string {
  return number.toLocaleString('en-US');
}

export function kindOf({ kind, listing }: ContextItem): string {
  return listing ? `${kind} listing` : kind;
}
