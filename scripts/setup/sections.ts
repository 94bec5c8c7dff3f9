// A proposal as the top-level sections of claire.yaml, written to be read and edited.
import { jsonText } from '../syntax/terminal.ts';
import type { Proposal, Step } from './proposal.ts';

export interface Section {
  key: string;
  lines: string[];
}

const PLAIN = /^(?!(?:true|false|null)$)[a-z][\w ./=&-]*(?:[:{]\w[\w ./=&}-]*)*(?<! )$/i;

/** A section with nothing to switch on is left out, so that a later run can still add it. */
export function sectionsOf(proposal: Proposal): Section[] {
  return [
    { key: 'gate', lines: gateLines(proposal) },
    { key: 'guard', lines: guardLines(proposal) },
    { key: 'afterEdit', lines: afterEditLines(proposal) },
  ].filter(({ lines }) => lines.length > 0);
}

function gateLines({ checks }: Proposal): string[] {
  if (checks.length === 0) return [];
  return [
    '# Before Claude stops, a check must pass if a changed file matches its "when".',
    '# Patterns are written as in .gitignore. Commands run only after `claire trust`.',
    'gate:',
    '  checks:',
    ...checks.flatMap(stepLines).map((line) => `    ${line}`),
    '  # obligations: { tests: true } # changed source needs a test changed or run',
  ];
}

function guardLines({ protect, packageManagers }: Proposal): string[] {
  const [only, ...others] = packageManagers;
  const managers = others.length > 0 ? `[${packageManagers.join(', ')}]` : only;
  return [
    '# Before a tool runs.',
    'guard:',
    '  destructive: true # asks before a command that destroys work',
    '  secrets: true # keeps credentials out of files that git does not ignore',
    `  protect: ${list(protect)} # not for Claude to edit`,
    ...(managers ? [`  packageManager: ${managers}`] : []),
    '  # commitMessages: conventional',
  ];
}

function afterEditLines({ formatters, quickChecks }: Proposal): string[] {
  if (formatters.length === 0) return [];
  const offers = quickChecks.flatMap(stepLines).map((line) => `  # ${line}`);
  return [
    '# After Claude writes a file, for which {file} stands.',
    'afterEdit:',
    ...formatters.flatMap(stepLines).map((line) => `  ${line}`),
    ...offers,
  ];
}

function stepLines({ name, run, when, timeout }: Step): string[] {
  return [
    `- name: ${scalar(name)}`,
    `  run: ${scalar(run)}`,
    `  when: ${list(when)}`,
    ...(timeout === undefined ? [] : [`  timeout: ${timeout}`]),
  ];
}

function list(items: string[]): string {
  return `[${items.map(quoted).join(', ')}]`;
}

function scalar(text: string): string {
  return PLAIN.test(text) ? text : quoted(text);
}

/** A JSON string is a YAML string, and always one line. */
function quoted(text: string): string {
  return jsonText(text).trimEnd();
}
