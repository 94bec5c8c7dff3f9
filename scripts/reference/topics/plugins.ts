import { IGNORED_IN_PLUGIN_AGENTS } from '../../host/fields.ts';
import { SOURCES } from '../../host/plugins/listing.schema.ts';
import { MANIFEST_SCHEMA, USER_OPTION } from '../../host/plugins/manifest.schema.ts';
import { PATH_FIELDS, type PathField } from '../../host/plugins/manifest.ts';
import { MARKETPLACE_SCHEMA } from '../../host/plugins/marketplace.schema.ts';
import { EXCLUSIVE_KEYS } from '../../host/plugins/marketplace.ts';
import { METADATA_SCHEMA } from '../../host/plugins/metadata.schema.ts';
import { json, list, pairs, type Topic } from '../topic.ts';

function keysOf({ required, properties }: { required: string[]; properties: object }): string {
  const optional = Object.keys(properties).filter((key) => !required.includes(key));
  return `needs ${list(required)}, and may have ${list(optional)}`;
}

function pathLine([key, { usual, replacesUsual, endings }]: [string, PathField]): string {
  const files = endings ? `, and names ${endings.join(' or ')} files` : '';
  return `\`${usual}\`: the key \`${key}\` ${replacesUsual ? 'replaces' : 'adds to'} it${files}`;
}

export const plugins: Topic = {
  name: 'plugins',
  aliases: ['plugin', 'plugins-reference', 'marketplaces', 'marketplace'],
  pages: ['plugins', 'plugins-reference'],
  parts: {
    Where: [
      "Only `plugin.json` and `marketplace.json` go in `.claude-plugin/`. Components lie at the plugin's root, and are named `plugin:name`.",
      "`bin/` joins the PATH of Bash, but not of hooks. A plugin's CLAUDE.md and rules are not read.",
      'Try it with `claude --plugin-dir <folder>`.',
    ],
    'Found with no key in the manifest': Object.entries(PATH_FIELDS).map(pathLine),
    Manifest: [
      `It ${keysOf(MANIFEST_SCHEMA)}.`,
      `To describe it: ${list(Object.keys(METADATA_SCHEMA.properties))}. \`author\` is an object with a \`name\`.`,
      `A \`userConfig\` option ${keysOf(USER_OPTION)}. Types: ${list(USER_OPTION.properties.type.enum)}.`,
    ],
    Marketplace: [
      `It ${keysOf(MARKETPLACE_SCHEMA)}. \`owner\` is an object with a \`name\`.`,
      "Each entry needs a `name` and a `source`: a path that starts with `./`, from the marketplace's root, with no `..`.",
      `Or \`source\` is an object whose own \`source\` is one of these, with the keys that it needs: ${pairs(Object.entries(SOURCES).map(([kind, { required }]) => [kind, list(required)]))}.`,
      `With \`"strict": false\`, an entry that has any of ${list(EXCLUSIVE_KEYS)} conflicts with a plugin.json.`,
      'A name with a space, or one that sounds official, is rejected.',
    ],
    Traps: [
      'The plugin does not load with: invalid JSON, a space in `name`, a number as `version`, a path that does not start with `./`, `agents` naming a folder, a missing dependency, or a malformed PreToolUse hook.',
      '`hooks/hooks.json` needs the `hooks` wrapper. Inline `hooks` in the manifest must not have a second one.',
      'Installing copies the folder and builds nothing. Reach its files through `${CLAUDE_PLUGIN_ROOT}`, never `..`, and keep state in `${CLAUDE_PLUGIN_DATA}`.',
      'An update reaches users only when `version` changes.',
      'A `package-lock.json` beside `package.json` makes each install run `npm ci`, with the devDependencies.',
      '`userConfig` defaults do not reach hooks: keep defaults in the script.',
      `Its agents ignore ${list(IGNORED_IN_PLUGIN_AGENTS)}.`,
    ],
  },
  example: {
    '.claude-plugin/plugin.json': json({
      name: 'notes',
      version: '0.1.0',
      description: 'Drafts release notes.',
    }),
    '.claude-plugin/marketplace.json': json({
      name: 'team-tools',
      owner: { name: 'The team' },
      plugins: [{ name: 'notes', source: './' }],
    }),
    'commands/draft.md': `---
description: Drafts release notes.
---
Summarise the commits since the last tag.`,
  },
};
