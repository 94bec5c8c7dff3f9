// Wording that the terminal's report and the page share.
import type { ContextItem, Layer } from './report.ts';

export const LAYER_WORDS: Record<Layer, { title: string; when: string }> = {
  always: { title: 'Always on', when: 'Sent with every request' },
  'by-path': { title: 'By path', when: 'When a matching file is read' },
  'on-invocation': { title: 'On invocation', when: 'When a skill or agent runs' },
  reference: { title: 'References', when: 'If Claude opens a file of a skill' },
};

export function figure(number: number): string {
  return number.toLocaleString('en-US');
}

export function kindOf({ kind, listing }: ContextItem): string {
  return listing ? `${kind} listing` : kind;
}
