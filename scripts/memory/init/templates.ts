import type { Facts } from './facts.ts';

export const TEMPLATES = ['minimal', 'anchors', 'agents-md'] as const;
export type Template = (typeof TEMPLATES)[number];

const RULES_HINT = 'What would Claude get wrong without being told?';

export function minimalText({ name, purpose, commands, files, rules }: Facts): string {
  return joined([
    `# ${name}`,
    purpose[0] ?? hint('What is this project for?'),
    section('Commands', commands, 'How is it built and tested?'),
    section('Important files', files),
    section('Rules', rules, RULES_HINT),
  ]);
}

export function anchorsText(facts: Facts): string {
  const { name, purpose, stacks, commands, files, rules, pointers } = facts;
  return joined([
    `# ${name}`,
    section('Goals & outcomes', purpose, 'What is this project for, and when is work done?'),
    section('Stack & commands', [...stacks, ...commands], 'How is it built and tested?'),
    section('Working style & defaults', [...rules, ...files], RULES_HINT),
    section('Permissions, skills, subagents & hooks', pointers, 'Point to them once they exist.'),
  ]);
}

function section(heading: string, lines: string[], question?: string): string {
  if (lines.length > 0) return `## ${heading}\n\n${lines.join('\n')}`;
  return question ? hint(`## ${heading}: ${question}`) : '';
}

/** Claude Code removes comments, so a question for the author costs no tokens. */
function hint(question: string): string {
  return `<!-- ${question} -->`;
}

function joined(parts: string[]): string {
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
