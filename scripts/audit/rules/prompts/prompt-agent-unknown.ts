import { BUILT_IN_AGENTS } from '../../../host/built-ins.ts';
import { quote } from '../../../syntax/phrases.ts';
import { spanAt } from '../../../syntax/span.ts';
import { nearestName, respelling } from '../../../syntax/spelling.ts';
import { mayBeUnread } from '../../../workspace/discovery/components.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { matchesIn, teachesAuthoring } from '../../subjects/bodies.ts';
import { agents } from '../../subjects/documents.ts';

const SUBAGENT_TYPE =
  /\bsubagent_type[`"'*]*(?:\s*[:=]\s*[`"']?| [`"'])([A-Za-z][\w:-]*\w)(?![\w:<{$-]|\.\w| [a-z])/g;
const FORBIDDEN = /\b(never|do not|don't) (call|use|pass|invoke)\b[^.]*$/i;

export default defineRule({
  id: 'prompt-agent-unknown',
  severity: 'warning',
  loses: 'detail',
  summary: 'A body gives a subagent_type that names no agent.',
  reason:
    'The Agent tool needs the full name of an agent, which for that of a plugin is ' +
    '"plugin:agent", even inside the same plugin. With any other name the call fails, and the ' +
    'model has to guess another.',
  on: (setup) => (setup.kind === 'loose' ? [] : setup.components),
  check(component, { report, setup, setups }) {
    const seen = new Set<string>();
    for (const { groups, span, before } of matchesIn(component, SUBAGENT_TYPE)) {
      const [name = ''] = groups;
      const known = [...BUILT_IN_AGENTS, ...[setup, ...setups].flatMap(agentNames)];
      if (seen.has(name) || known.includes(name) || name === 'fork') continue;
      if (FORBIDDEN.test(before)) continue;
      seen.add(name);
      // The Agent tool forgives case and separators.
      if (respelling(name, known) || mayBeUnread(setup, ['agent'], name)) continue;
      const prefixed = known.find((full) => full.endsWith(`:${name}`));
      const meant = prefixed ?? nearestName(name, known);
      if (!meant && (mayLieElsewhere(name, setup) || teachesAuthoring(component))) continue;
      const at = spanAt(span.end - name.length, name.length);
      const outcome = meant
        ? `so this call fails. Write ${quote(meant)}.`
        : 'so this call fails unless the user has one. Add the agent, or correct the name.';
      report({
        file: component.file,
        at,
        message: `No agent here is named ${quote(name)}, ${outcome}`,
        severity: meant ? undefined : 'suggestion',
        cause: prefixed && 'no plugin prefix',
        fix: meant ? unsafe(replace(component.file, at, meant)) : undefined,
      });
    }
  },
});

const agentNames = memoize((setup: Setup): string[] =>
  agents(setup).map(({ name }) => (setup.plugin ? `${setup.plugin.name}:${name}` : name)),
);

/** A prefix may be that of a plugin which the audit does not see. */
function mayLieElsewhere(name: string, { plugin, kind }: Setup): boolean {
  if (name.includes(':')) return !plugin || !name.startsWith(`${plugin.name}:`);
  return kind === 'user';
}
