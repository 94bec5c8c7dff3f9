import type { Setup } from '../../../workspace/discovery/setup.ts';
import { isGitIgnored } from '../../../workspace/git/gitignore.ts';
import { isWithin } from '../../../workspace/paths.ts';
import { PERSONAL_PATH } from '../../../workspace/script-files/script-file.ts';
import { defineRule } from '../../rule.ts';
import { explainAbsence } from '../../subjects/install-steps.ts';
import { isBuildProduct, mcpLaunches, type Launch } from '../../subjects/mcp-launches.ts';

export default defineRule({
  id: 'mcp-script-not-shipped',
  severity: 'warning',
  loses: 'component',
  summary: 'A shared server depends on a file that other people will not have.',
  reason:
    "An installed plugin is a copy of its own folder as it is in git, and no build step runs. A path into one person's home folder exists on no other machine.",
  on: mcpLaunches,
  check(launch, { report, setup }) {
    const cause = causeOf(launch, setup);
    if (!cause) return;
    const message = `This server will not start for other people. ${cause}`;
    report({ file: launch.server.file, at: launch.word.span, message });
  },
});

function causeOf({ word, path, server }: Launch, setup: Setup): string | undefined {
  const { kind, root, disk } = setup;
  if (PERSONAL_PATH.test(word.value) && kind !== 'user' && !isGitIgnored(disk, server.file.path)) {
    return `The path is in one person's home folder: start it from a variable, or from the ${kind}'s root.`;
  }
  if (kind !== 'plugin' || !path) return undefined;
  if (!isWithin(root, path))
    return "Only the plugin's own folder is installed: move the file into it.";
  // Claude Code installs a plugin's npm packages itself.
  if (word.value.includes('/node_modules/') && disk.entry(root, 'package-lock.json'))
    return undefined;
  const isAbsent =
    disk.kind(path) === 'missing' ? isBuildProduct(setup, path) : isGitIgnored(disk, path);
  return isAbsent && !explainAbsence(setup, path)
    ? 'Nothing is built when a plugin is installed: commit the built file.'
    : undefined;
}
