// The events that are timed, each with its claire.yaml and the answer that shows it was handled.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { write } from './trees.ts';

export interface TimedEvent {
  name: string;
  /** The most that it should take, in times an empty script. */
  target?: number;
  config?: string;
  /** Makes any change that the event reports, and returns the payload's own fields. */
  happen: (project: string) => object;
  prints?: RegExp;
}

const GUARD = `guard:
  destructive: true
  protect: [".env", "db/migrations/**"]
  packageManager: pnpm
  commitMessages: conventional
  secrets: true
`;
const GATE = 'gate:\n  obligations: { tests: true }\n';

const COMMAND = 'pnpm test 2>&1 | tail -20 && git status --short';
const SKILL = '.claude/skills/plan/SKILL.md';
const AGENT = '.claude/agents/scout.md';

const nothingToDo = { target: 1.15, happen: edit('src/index.ts') };
const onWrite = { target: 2.5 };

export const TIMED_EVENTS: TimedEvent[] = [
  { name: 'Nothing to do, no claire.yaml', ...nothingToDo },
  { name: 'Nothing to do, with a claire.yaml', ...nothingToDo, config: GUARD },
  { name: 'Guarded Bash call', target: 1.5, config: GUARD, happen: bash(COMMAND) },
  {
    name: 'Guarded Bash call that is stopped',
    target: 1.5,
    config: GUARD,
    happen: bash('npm install left-pad'),
    prints: /permissionDecision/,
  },
  { name: 'Guarded Bash call, the gate tracking', config: GUARD + GATE, happen: bash(COMMAND) },
  { name: 'Write of a skill', ...onWrite, happen: edit(SKILL) },
  { name: 'Write of an agent', ...onWrite, happen: edit(AGENT) },
  { name: 'Write of CLAUDE.md', ...onWrite, happen: edit('CLAUDE.md') },
  { name: 'Write of settings', ...onWrite, happen: edit('.claude/settings.json') },
  {
    name: 'Write that introduces an error',
    ...onWrite,
    happen: edit('.claude/settings.json', (text) => text.replace('"Write"', '"write"')),
    prints: /hook-matcher-case/,
  },
];

/** The hook is only asked about the command, which never runs. */
function bash(command: string): TimedEvent['happen'] {
  return () => ({ hook_event_name: 'PreToolUse', tool_name: 'Bash', tool_input: { command } });
}

function edit(name: string, change = (text: string) => `${text}\n`): TimedEvent['happen'] {
  return (project) => {
    const path = join(project, name);
    const originalFile = readFileSync(path, 'utf8');
    const content = change(originalFile);
    write(project, name, content);
    return {
      hook_event_name: 'PostToolUse',
      tool_name: 'Write',
      tool_input: { file_path: path, content },
      tool_response: { type: 'update', originalFile },
    };
  };
}
