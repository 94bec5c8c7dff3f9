import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The binary in the platform package of the pinned devDependency, never one from PATH. */
export function claudeBinary(): string {
  const wrapper = createRequire(import.meta.url).resolve('@anthropic-ai/claude-code/package.json');
  const platform = `@anthropic-ai/claude-code-${process.platform}-${process.arch}`;
  return join(dirname(createRequire(wrapper).resolve(`${platform}/package.json`)), 'claude');
}
