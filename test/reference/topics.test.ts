import { expect, test } from 'vitest';
import { filesAsWritten } from '../../scripts/dev/cases.ts';
import { AGENT_FIELD_MEANINGS, SKILL_FIELD_MEANINGS } from '../../scripts/host/field-meanings.ts';
import { AGENT_FIELDS, SKILL_FIELDS } from '../../scripts/host/fields.ts';
import { HOOK_EVENTS } from '../../scripts/host/hook-events.ts';
import { TOOLS } from '../../scripts/host/tools.ts';
import { PAGES } from '../../scripts/reference/docs/pages.ts';
import { factsOf } from '../../scripts/reference/topic.ts';
import { topicNamed, TOPICS } from '../../scripts/reference/topics/index.ts';
import { auditLayout } from '../support/audit.ts';
import { withLayout } from '../support/layout.ts';

test.for(TOPICS)('the example of $name passes the audit', async ({ name, example }) => {
  const kind = name === 'plugins' ? 'plugin' : 'project';
  const findings = await withLayout(filesAsWritten({ files: example }), kind, auditLayout);
  // An example shows one part of a settings file, which need not have a deny list.
  expect(findings.filter(({ rule }) => rule !== 'settings-deny-missing')).toEqual([]);
});

test.for(TOPICS)('$name is compact, and answers to its singular', (topic) => {
  expect(factsOf(topic).split('\n').length).toBeLessThanOrEqual(120);
  expect(factsOf(topic).length).toBeLessThan(11_000);
  expect(topicNamed(topic.name.replace(/s$/, ''))).toBe(topic);
});

test.for(PAGES)('the page name %s leads to a topic with that page', (page) => {
  expect(topicNamed(page).pages).toContain(page);
});

test('every field has a meaning, and every meaning a field', () => {
  expect(Object.keys(SKILL_FIELD_MEANINGS)).toEqual(SKILL_FIELDS);
  expect(Object.keys(AGENT_FIELD_MEANINGS)).toEqual(AGENT_FIELDS);
});

test.for([
  ['skills', SKILL_FIELDS],
  ['agents', [...AGENT_FIELDS, ...TOOLS]],
  ['hooks', [...HOOK_EVENTS.keys()]],
] as const)('%s leaves out no name', ([topic, names]) => {
  const facts = factsOf(topicNamed(topic));
  expect(names.filter((name) => !facts.includes(name))).toEqual([]);
});

test('a variable is offered only where it is filled in', () => {
  expect(factsOf(topicNamed('skills'))).toContain('CLAUDE_SKILL_DIR');
  expect(factsOf(topicNamed('commands'))).not.toContain('CLAUDE_SKILL_DIR');
});
