import { unknownName } from '../docs/pages.ts';
import type { Topic } from '../topic.ts';
import { agents } from './agents.ts';
import { hooks } from './hooks.ts';
import { mcp } from './mcp.ts';
import { memory } from './memory.ts';
import { permissions } from './permissions.ts';
import { plugins } from './plugins.ts';
import { rules } from './rules.ts';
import { settings } from './settings.ts';
import { commands, skills } from './skills.ts';

export const TOPICS: readonly Topic[] = [
  skills,
  commands,
  agents,
  hooks,
  memory,
  rules,
  settings,
  permissions,
  plugins,
  mcp,
];

export const TOPIC_NAMES: readonly string[] = TOPICS.map(({ name }) => name);

export function topicNamed(wanted: string): Topic {
  const topic = TOPICS.find(({ name, aliases }) =>
    [name, ...aliases].includes(wanted.toLowerCase()),
  );
  if (!topic) throw unknownName('topic', wanted, TOPIC_NAMES);
  return topic;
}
