// What the manual shows a command to print is what it prints.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT_ROOT } from '../../scripts/dev/project-root.ts';
import { inProject } from '../support/cli.ts';
import { claireInProcess } from '../support/in-process.ts';

const SETTINGS = `{
  "permissions": {
    "deny": ["Write(db/migrations/**)"]
  },
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "bash",
        "hooks": [{ "type": "command", "command": "true" }]
      }
    ]
  }
}
`;

/** The lines between the prompt and the end of its code block. */
function sampleIn(page: string, args: string[]) {
  const call = args.map((arg) => (arg.includes(' ') ? `"${arg}"` : arg)).join(' ');
  const [, rest] = readFileSync(join(PROJECT_ROOT, page), 'utf8').split(`$ claire ${call}\n`);
  if (rest === undefined) throw new Error(`${page} has no sample of claire ${call}.`);
  return rest.slice(0, rest.indexOf('```'));
}

test.for([
  { page: 'README.md', args: ['audit'] },
  { page: 'docs/authoring.md', args: ['route', '--content', 'prohibition', '--enforce', 'yes'] },
  { page: 'docs/commits-and-review.md', args: ['commit', 'check', 'feat(api)!: Drop v1.'] },
])('the sample in $page', ({ page, args }) =>
  inProject({ '.claude/settings.json': SETTINGS }, async (layout) => {
    const { stdout, stderr } = await claireInProcess(layout, ...args);
    expect(stdout + stderr).toContain(sampleIn(page, args));
  }),
);
