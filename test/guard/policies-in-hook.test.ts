import { expect, it } from 'vitest';
import { conversation } from '../support/hook.ts';
import { invented } from '../support/invented.ts';
import { withLayout } from '../support/layout.ts';

const SETTINGS = `guard:
  protect: [.env]
  secrets: true
  packageManager: pnpm
  prefer: { grep: rg }
  commitMessages: { scopes: [api], trailer: Signed-off-by }
`;

it('answers for each policy from the bundled hook, in one message', async () => {
  const files = new Map([['.claude/claire.yaml', { text: SETTINGS }]]);
  await withLayout(files, 'project', (layout) => {
    const { before } = conversation(layout);
    const command = 'npm ci && grep a b > .env && git commit -nm "fix(web): try"';
    const answer = before('Bash', { command }).hookSpecificOutput;
    expect(answer?.permissionDecision).toBe('deny');
    expect(answer?.permissionDecisionReason?.match(/(?<=claire: )[\w-]+/g)).toEqual([
      'protect',
      'git-hooks',
      'commit-messages',
      'package-manager',
      'prefer',
    ]);

    const mended = 'pnpm install --frozen-lockfile && rg a b > c && git commit -sm "fix(api): try"';
    expect(before('Bash', { command: mended })).toEqual({});

    const cell = { notebook_path: 'a.ipynb', new_source: `token = "ghp_${invented(36)}"` };
    expect(before('NotebookEdit', cell).hookSpecificOutput?.permissionDecision).toBe('deny');
  });
});
