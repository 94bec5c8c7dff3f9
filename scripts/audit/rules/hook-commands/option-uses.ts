// Where a hook asks for an option of its plugin.
import { spanAt, type Span } from '../../../syntax/span.ts';
import { locatorFor } from '../../../syntax/string-span.ts';
import { nodeAt, type DataNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { hookCommands, type HookCommand } from '../../subjects/hook-commands.ts';

export interface OptionUse {
  hook: HookCommand;
  key: string;
  at: Span;
  /** The option's entry under `userConfig`. */
  declaration: DataNode | undefined;
  /** The environment variable that carries the same value. */
  variable: string;
}

export function optionUses(setup: Setup): OptionUse[] {
  const { manifest, listings = [] } = setup.plugin ?? {};
  const manifests = [manifest?.root, ...listings.map(({ entry }) => entry)];
  return hookCommands(setup).flatMap((hook) =>
    [hook.command, ...(hook.args ?? [])].flatMap((node) =>
      [...node.value.matchAll(/\$\{user_config\.([^}\s]+)\}/g)].map(
        ({ 0: written, 1: key = '', index }) => ({
          hook,
          key,
          at: locatorFor(hook.file.text, node)(spanAt(index, written.length)),
          declaration: manifests.flatMap((root) => nodeAt(root, 'userConfig', key) ?? [])[0],
          variable: `CLAUDE_PLUGIN_OPTION_${key.toUpperCase().replace(/\W/g, '_')}`,
        }),
      ),
    ),
  );
}
