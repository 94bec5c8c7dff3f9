import { join } from 'node:path';
import { jsonText } from '../../syntax/terminal.ts';
import { MANIFEST_FOLDER } from '../../workspace/discovery/plugin.ts';
import { git } from '../../workspace/git/git.ts';
import type { Place } from './place.ts';
import type { PlannedFile, Request } from './request.ts';

/** A plugin that is its own marketplace. Strict validation wants an author and both descriptions. */
export function pluginFiles(request: Request, { base, disk }: Place): PlannedFile[] {
  const { name, options, body } = request;
  const description = options.description?.trim() ?? '';
  const author = { name: authorOf(request) };
  const manifest = { name, version: '0.1.0', description, author };
  const plugins = [{ name, source: './', description }];
  const marketplace = { name, description, owner: author, plugins };
  const readme = join(base, 'README.md');
  // Even with --force, a skeleton is no reason to lose a README.
  const keepsReadme = body === undefined && disk.kind(readme) === 'file';
  return [
    { path: join(base, MANIFEST_FOLDER, 'plugin.json'), text: jsonText(manifest) },
    { path: join(base, MANIFEST_FOLDER, 'marketplace.json'), text: jsonText(marketplace) },
    ...(keepsReadme ? [] : [{ path: readme, text: `${body ?? readmeOf(name, description)}\n` }]),
  ];
}

function authorOf({ name, options, folder }: Request): string {
  return options.author ?? (git(folder, ['config', 'user.name'])?.trim() || `The ${name} authors`);
}

function readmeOf(name: string, description: string): string {
  const install = `claude plugin marketplace add ./\nclaude plugin install ${name}@${name}`;
  return `# ${name}\n\n${description}\n\n## Install\n\nIn this folder:\n\n\`\`\`sh\n${install}\n\`\`\``;
}
