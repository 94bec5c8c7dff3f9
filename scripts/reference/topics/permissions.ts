import { toolPrefixOf } from '../../host/mcp/tool-names.ts';
import { PATHLESS_TOOLS } from '../../host/permission-rule.ts';
import { USER_ONLY_MODES } from '../../host/settings/keys.ts';
import { choicesAt, keysAt } from '../../host/settings/schema-lookup.ts';
import { RETIRED_TOOLS, TOOLS } from '../../host/tools.ts';
import { json, list, pairs, type Topic } from '../topic.ts';

const server = toolPrefixOf('server');

export const permissions: Topic = {
  name: 'permissions',
  aliases: ['permission', 'permission-rule'],
  pages: ['permissions'],
  parts: {
    Where: [
      `Under \`permissions\` in a settings file: ${list(keysAt(['permissions']))}.`,
      'Deny beats ask, and ask beats allow, across all files. No allow rule makes an exception to a deny.',
      "A project's allow rules count only once the folder is trusted.",
      `\`defaultMode\`: ${list(choicesAt(['permissions', 'defaultMode']))}. A project cannot set ${USER_ONLY_MODES.join(' or ')}.`,
    ],
    Rules: [
      'One rule in each string: `Tool` or `Tool(content)`, with no space before the parenthesis.',
      `Tools (case-sensitive): ${list(TOOLS)}.`,
      `Dead names, with what to write: ${pairs(RETIRED_TOOLS)}.`,
      'Bash: `Bash(npm test)` is that exact command, and `Bash(npm test *)` takes arguments too. `*` may stand anywhere; the older `:*` only at the end.',
      "Files: `Read(pattern)` and `Edit(pattern)`, as in `.gitignore`. `/p` starts at the project's root (in user settings, at `~/.claude`), `//p` at the disk's, `~/p` at home.",
      'Web: `WebFetch(domain:example.com)`, with no scheme or port.',
      `MCP: \`${server}\`, \`${server}__*\` or \`${server}__tool\`, with no parentheses and no regex. In deny and ask, \`*\` may stand anywhere in the name: \`${server}__*delete*\`.`,
      'Agents: `Agent(Explore)`.',
    ],
    Traps: [
      'A malformed rule is silently skipped. A list that is written as a string voids the whole file.',
      `These tools take no path; write the rule for the one in parentheses: ${pairs(PATHLESS_TOOLS)}.`,
      '`Edit(path)` covers the Write tool, but a bare `Edit` does not. A `Read(path)` deny also stops writes there.',
      'Paths take no `{a,b}`, variables, backslashes or comma lists. `/home/me/x` is taken from the project: write `//home/me/x`.',
      'Bash rules take no regex and no lists with `,` or `|`.',
      'A Bash rule matches text, so `Bash(git push --force *)` misses `git push origin --force`. Cover each spelling: `Bash(git *push *--force*)`, `Bash(git *push -f*)`, `Bash(git *push * -f*)`, `Bash(git *push * +*)`. No rule sees into a script or an alias, so tell the user that.',
    ],
  },
  example: {
    '.claude/settings.json': json({
      permissions: {
        allow: ['Bash(npm test *)'],
        ask: ['Bash(git push *)'],
        deny: ['Read(.env)', 'Edit(/dist/**)'],
      },
    }),
  },
};
