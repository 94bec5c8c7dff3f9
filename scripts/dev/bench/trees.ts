// Generated repositories of a chosen size. Their text comes from a fixed seed, so runs compare.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const COMPONENTS_PER_PLUGIN = 10;

const HOOK_SCRIPT = '#!/bin/sh\njq -r .tool_input.file_path >> "$CLAUDE_PROJECT_DIR/edits.log"\n';

const WORDS = (
  'account archive backlog branch budget cache cluster column dashboard deploy endpoint export ' +
  'fixture gateway index invoice ledger locale migration monitor payload pipeline query queue ' +
  'release replica report rollback schema session snapshot template tenant ticket token upload'
).split(' ');

/** A marketplace of plugins that each hold four skills, three agents, three commands and a hook. */
export function writeMarketplace(root: string, components: number): void {
  const names = Array.from(
    { length: components / COMPONENTS_PER_PLUGIN },
    (_, index) => `kit-${index}`,
  );
  const plugins = names.map((name) => ({ name, source: `./plugins/${name}` }));
  write(
    root,
    '.claude-plugin/marketplace.json',
    JSON.stringify({ name: 'shelf', owner: { name: 'Team' }, plugins }, null, 2),
  );
  names.forEach((name, index) =>
    writePlugin(join(root, 'plugins', name), name, wordSource(index + 1)),
  );
}

/** Files that are no configuration, ten to a folder. */
export function writeSourceFiles(root: string, files: number): void {
  for (let index = 0; index < files; index++) {
    const folder = `src/package-${Math.floor(index / 200)}/module-${Math.floor(index / 10)}`;
    write(root, `${folder}/file-${index}.ts`, 'export {};\n');
  }
}

/** A project's own set-up: memory, settings with a hook, a skill and an agent. */
export function writeProject(root: string): void {
  const words = wordSource(1);
  const handler = { type: 'command', command: 'sh "$CLAUDE_PROJECT_DIR/.claude/hooks/log.sh"' };
  const settings = {
    permissions: { allow: ['Bash(npm test)'], deny: ['Read(./.env)'] },
    hooks: { PostToolUse: [{ matcher: 'Write', hooks: [handler] }] },
  };
  write(root, 'CLAUDE.md', document(words));
  write(root, '.claude/settings.json', JSON.stringify(settings, null, 2));
  write(root, '.claude/hooks/log.sh', HOOK_SCRIPT);
  write(root, '.claude/skills/plan/SKILL.md', promptFile('name: plan', words));
  write(root, '.claude/agents/scout.md', promptFile('name: scout\ntools: Read, Grep', words));
}

type Words = (count: number) => string;

function writePlugin(root: string, name: string, words: Words): void {
  const prompt = (fields: string): string => promptFile(fields, words);
  const handler = { type: 'command', command: 'sh "${CLAUDE_PLUGIN_ROOT}/hooks/log.sh"' };

  write(
    root,
    '.claude-plugin/plugin.json',
    JSON.stringify({ name, version: '1.0.0', description: words(8) }),
  );
  write(
    root,
    'hooks/hooks.json',
    JSON.stringify({ hooks: { PostToolUse: [{ matcher: 'Write', hooks: [handler] }] } }),
  );
  write(root, 'hooks/log.sh', HOOK_SCRIPT);
  for (const skill of ['plan', 'build', 'check', 'ship']) {
    write(
      root,
      `skills/${skill}/SKILL.md`,
      `${prompt(`name: ${skill}`)}\nSee [the details](details.md).\n`,
    );
    write(root, `skills/${skill}/details.md`, document(words));
  }
  for (const role of ['scout', 'editor', 'judge']) {
    write(root, `agents/${role}.md`, prompt(`name: ${role}\ntools: Read, Grep`));
    write(
      root,
      `commands/ask-${role}.md`,
      `${prompt('argument-hint: "[topic]"')}\nThe topic: $ARGUMENTS\n`,
    );
  }
}

function promptFile(fields: string, words: Words): string {
  return `---\n${fields}\ndescription: Handles ${words(12)}. Use when the user asks to "${words(3)}".\n---\n\n${document(words)}`;
}

/** About 80 lines and 4 KB. */
function document(words: Words): string {
  const section = (): string =>
    `## The ${words(2)}\n\nFirst ${words(40)}.\n\n- ${words(8)}\n- \`${words(1)}\` ${words(6)}\n\n` +
    `\`\`\`sh\nmake ${words(3)}\n\`\`\`\n`;
  return Array.from({ length: 7 }, section).join('\n');
}

function wordSource(seed: number): Words {
  let state = seed;
  const next = (): string => WORDS[(state = (state * 48271) % 2147483647) % WORDS.length] ?? '';
  return (count) => Array.from({ length: count }, next).join(' ');
}

export function write(root: string, name: string, text: string): void {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), text);
}
