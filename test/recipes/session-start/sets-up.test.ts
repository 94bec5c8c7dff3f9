import { expect, test } from 'vitest';
import { setsProjectUp } from '../../../scripts/recipes/session-start/sets-up.ts';
import { Disk } from '../../../scripts/workspace/disk.ts';
import { inProject } from '../../support/cli.ts';

const FILES = {
  'deps.sh': '#!/bin/sh\nif [ -f uv.lock ]; then uv sync; fi\n',
  'deps.py': 'subprocess.run(["pip", "install", "-e", "."])\n',
  'hint.sh': '#!/bin/sh\n# npm ci\necho "Run npm install first"\n',
  'load.sh': '#!/bin/sh\ncat .env >> "$CLAUDE_ENV_FILE"\n',
};

test.for<[string, boolean]>([
  ['npm ci', true],
  ['cd web && pnpm --silent install || true', true],
  ['yarn', true],
  ['python3 -m pip install -r requirements.txt', true],
  ['make bootstrap', true],
  ['"$CLAUDE_PROJECT_DIR"/deps.sh', true],
  ['python3 deps.py', true],
  ['bash .claude/hooks/session-start.sh', true],
  ['git log -5', false],
  ['yarn --version', false],
  ['echo "npm ci"', false],
  ['sh hint.sh', false],
  ['./load.sh', false],
])('%s sets the project up: %s', ([line, expected]) =>
  inProject(FILES, ({ project }) => {
    expect(setsProjectUp(line, new Disk(project), project)).toBe(expected);
  }),
);
