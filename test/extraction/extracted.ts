import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { variablesIn } from '../../scripts/extraction/env-syntax.ts';
import { planExtraction, type ExtractionRequest } from '../../scripts/extraction/plan.ts';
import { stepsOf } from '../../scripts/extraction/steps.ts';
import { SOURCES } from '../../scripts/recipes/sources.ts';
import { invented } from '../support/invented.ts';
import type { Layout } from '../support/layout.ts';

export const ENV_FILE = '.claude/secrets.env';
export const GITHUB = `ghp_${invented(36)}`;
export const RANDOM = invented(28);
export const OTHER = invented(30);

export const AWKWARD = {
  QUOTES_PASSWORD: `it's "${invented(9)}" '`,
  DOLLAR_PASSWORD: `${invented(10)}$x$1 & ; # !`,
  BACKTICK_PASSWORD: `${invented(11)}\`touch ran\``,
  COMMAND_PASSWORD: `${invented(24)}$(touch ran)`,
  BACKSLASH_PASSWORD: `${invented(12)}\\n\\\\t\\`,
  LINES_PASSWORD: `${invented(13)}\n  second é\n\nX=1\n`,
};

export const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;
export const servers = (mcpServers: object) => ({ '.mcp.json': json({ mcpServers }) });
export const settings = (value: object) => ({ '.claude/settings.json': json(value) });

export function read({ project }: Layout, name: string) {
  return readFileSync(join(project, name), 'utf8');
}

export function stored(layout: Layout, name = ENV_FILE) {
  return Object.fromEntries(variablesIn(read(layout, name)));
}

export function plan({ project, userFolder }: Layout, choices: Partial<ExtractionRequest> = {}) {
  const loaderSource = SOURCES.get('load-secrets.mjs') ?? '';
  const defaults = { skip: [], rename: [], envFile: undefined, loaderSource };
  return planExtraction({ cwd: project, userFolder, ...defaults, ...choices });
}

export function extract(layout: Layout, choices: Partial<ExtractionRequest> = {}) {
  const planned = plan(layout, choices);
  for (const step of stepsOf(planned)) step.run();
  return planned;
}
