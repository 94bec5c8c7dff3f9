import { expect, test } from 'vitest';
import { KINDS, type Kind } from '../../scripts/author/route/kinds.ts';
import { TOPICS, type Answers } from '../../scripts/author/route/questions.ts';
import { route } from '../../scripts/author/route/route.ts';
import { WEIGHTS } from '../../scripts/author/route/weights.ts';

// prettier-ignore
const WISHES: [wish: string, Answers, Kind, destination: string][] = [
  ['start and stop containers on request', { trigger: 'user', content: 'procedure', 'side-effects': 'yes' }, 'command', '.claude/commands/<name>.md'],
  ['review migrations in its own context', { trigger: 'claude', content: 'procedure', 'own-context': 'yes' }, 'agent', '.claude/agents/<name>.md'],
  ['format after every edit', { trigger: 'event', content: 'procedure', enforce: 'yes' }, 'hook', '.claude/settings.json'],
  ['never force-push', { content: 'prohibition', enforce: 'yes' }, 'permission-rule', '.claude/settings.json'],
  ['conventions for src/api', { content: 'fact', 'path-scoped': 'yes' }, 'rule', '.claude/rules/<name>.md'],
  ['refuse every read of .env', { trigger: 'event', content: 'prohibition', enforce: 'yes', 'path-scoped': 'yes' }, 'permission-rule', '.claude/settings.json'],
  ['tell me when Claude stops', { trigger: 'event', content: 'procedure', audience: 'personal' }, 'hook', '~/.claude/settings.json'],
  ['fill in PDF forms with a script', { trigger: 'claude', content: 'procedure', 'supporting-files': 'yes' }, 'skill', '.claude/skills/<name>/SKILL.md'],
  ['release on request, from templates', { trigger: 'user', content: 'procedure', 'supporting-files': 'yes', 'side-effects': 'yes' }, 'skill', '.claude/skills/<name>/SKILL.md'],
  ['know our billing model when it comes up', { trigger: 'claude', content: 'fact', 'every-turn': 'no' }, 'skill', '.claude/skills/<name>/SKILL.md'],
  ['my stand-up summary', { trigger: 'user', content: 'procedure', audience: 'personal' }, 'command', '~/.claude/commands/<name>.md'],
  ['audit dependencies apart, on request', { trigger: 'user', content: 'procedure', 'own-context': 'yes' }, 'agent', '.claude/agents/<name>.md'],
  ['how we build and test', { content: 'fact', 'every-turn': 'yes', audience: 'team' }, 'claude-md', 'CLAUDE.md'],
  ['avoid default exports', { content: 'prohibition', enforce: 'no', 'every-turn': 'yes' }, 'claude-md', 'CLAUDE.md'],
  ['my sandbox URLs', { content: 'fact', 'every-turn': 'yes', audience: 'personal' }, 'claude-local-md', 'CLAUDE.local.md'],
  ['conventions for every AI tool', { content: 'fact', 'every-turn': 'yes', 'cross-tool': 'yes', audience: 'team' }, 'agents-md', 'AGENTS.md'],
  ['query the ticket tracker', { trigger: 'claude', 'external-system': 'yes' }, 'mcp-server', '.mcp.json'],
  ['the history of our architecture', { trigger: 'none', content: 'fact', 'every-turn': 'no' }, 'doc', 'docs/<name>.md'],
];

const flagsLeft = (answers: Answers) => route(answers).openQuestions.map(({ flag }) => flag);

test.for(WISHES)('%s', ([, answers, kind, destination]) => {
  expect(route(answers)).toMatchObject({ outcome: 'clear', winner: { kind, destination } });
});

test('the wishes reach every kind', () => {
  expect(new Set(WISHES.map(([, , kind]) => kind))).toEqual(new Set(Object.keys(KINDS)));
});

test('every question has weight, and no kind weighs an answer twice', () => {
  const answers = Object.values(WEIGHTS).map((weights) => weights.map(([answer]) => answer));
  expect(new Set(answers.flat().map((answer) => answer.split('=')[0]))).toEqual(new Set(TOPICS));
  expect(answers.map((list) => [...new Set(list)])).toEqual(answers);
});

test('the runner-up says why not', () => {
  expect(route({ trigger: 'user', content: 'procedure', 'side-effects': 'yes' })).toMatchObject({
    runnerUp: { kind: 'skill', whyNot: 'Claude could set off its side effects unasked.' },
  });
});

test('a close call gives both, and the question that settles it', () => {
  const answers = { trigger: 'event', enforce: 'yes' } as const;
  expect(route(answers)).toMatchObject({
    outcome: 'close',
    winner: { kind: 'hook', score: 9 },
    runnerUp: { kind: 'permission-rule', score: 7 },
  });
  expect(flagsLeft(answers)).toEqual(['--content']);
});

test.for<Answers>([{}, { 'own-context': 'yes' }, { audience: 'team', 'side-effects': 'no' }])(
  '%j is too little to go on',
  (answers) => {
    expect(route(answers).outcome).toBe('undecided');
    const unanswered = TOPICS.filter((topic) => !(topic in answers));
    expect(flagsLeft(answers)).toEqual(unanswered.map((topic) => `--${topic}`));
  },
);

test('"no" counts, and no answer does not', () => {
  expect(route({}).scores['claude-md']).toBe(0);
  expect(route({ 'every-turn': 'no' }).scores['claude-md']).toBeLessThan(0);
});

test('for a plugin, only what plugins load is offered', () => {
  const routing = route({ content: 'prohibition', enforce: 'yes' }, true);
  expect(routing).toMatchObject({ winner: { kind: 'hook', destination: 'hooks/hooks.json' } });
  expect(routing.scores).not.toHaveProperty('permission-rule');
});
