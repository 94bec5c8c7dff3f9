// What a file loses without its frontmatter, and what a fix brings back.
import { BUILT_IN_AGENTS } from '../../../host/built-ins.ts';
import { GRANTING_FIELDS } from '../../../host/fields.ts';
import { isModelAlias } from '../../../host/models.ts';
import { splitToolList } from '../../../host/permission-rule.ts';
import { isBuiltInTool } from '../../../host/tools.ts';
import { fold } from '../../../syntax/spelling.ts';
import { nodeAt, stringAt, stringsOf, type MapNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { unsafe, type Fix } from '../../fix.ts';
import type { Loss } from '../../rule.ts';
import type { Definition } from '../../subjects/definitions.ts';
import { agents } from '../../subjects/documents.ts';

const RESTRICTION = /^[ \t]*(?:disable-model-invocation|disallowed-?tools|hooks)\s*:/im;

/** What Claude Code does with this file when it gets none of its fields, as a sentence. */
export function lossOf({ kind }: Definition, setup: Setup): string {
  if (kind === 'rule') return 'This rule loads in every session, whatever its paths say.';
  if (kind === 'output-style') return 'This style loses its name and its other fields.';
  if (setup.kind === 'loose') return `This ${kind} loses all its fields.`;
  if (kind === 'agent') {
    return setup.kind === 'plugin'
      ? 'This agent loads with a placeholder description and every tool.'
      : 'This agent is not loaded.';
  }
  return setup.kind === 'plugin'
    ? `This ${kind} loses all its fields, and Claude is never told of it.`
    : `This ${kind} loses all its fields, and Claude sees a line of the file as its description.`;
}

export function gravityOf({ kind, file }: Definition, setup: Setup): Loss {
  if (kind === 'rule' || kind === 'output-style') return 'detail';
  const losesLimits =
    kind === 'agent'
      ? setup.kind === 'plugin' && /^[ \t]*(?:tools|disallowedTools)\s*:/m.test(file.text)
      : RESTRICTION.test(file.text);
  return losesLimits ? 'protection' : 'component';
}

/**
 * Grades a fix that puts these fields into effect. It is unsafe if they approve or run something,
 * could stop a component that runs today, or take the name of another agent.
 */
export function reviving(fix: Fix, fields: MapNode, { kind, file }: Definition, setup: Setup): Fix {
  // A misspelled `allowedTools` counts too: the agent would load with every tool.
  const grants = fields.entries.some(({ key }) => GRANTING_FIELDS.map(fold).includes(fold(key)));
  const name = stringAt(fields, 'name')?.value ?? '';
  const isTaken =
    kind === 'agent' &&
    (BUILT_IN_AGENTS.includes(name) ||
      agents(setup).some((other) => other.file !== file && other.name === name));
  const runsToday = kind !== 'agent' || setup.kind === 'plugin';
  const mayStop =
    !isModelAlias(stringAt(fields, 'model')?.value ?? 'inherit') ||
    stringAt(fields, 'context')?.value === 'fork' ||
    stringsOf(nodeAt(fields, 'tools')).some(
      ({ value }) => !splitToolList(value).every(isBuiltInTool),
    );
  return grants || isTaken || (runsToday && mayStop) ? unsafe(fix) : fix;
}
