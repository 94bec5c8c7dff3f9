// What each answer counts for or against each kind, and why.
import type { Kind } from './kinds.ts';
import type { Answer } from './questions.ts';

export type Weight = readonly [answer: Answer, points: number, reason: string];

const ONLY_ADVICE: Weight = ['enforce=yes', -4, 'It is a prompt, which Claude may not follow.'];

/** Prompts that wait to be called. */
const ON_DEMAND: Weight[] = [
  ONLY_ADVICE,
  ['trigger=event', -3, 'No event can start it.'],
  ['trigger=none', -2, 'It does nothing until it is called.'],
  ['every-turn=yes', -3, 'It is absent until it is called.'],
];

/** Files that are read at the start of every session. */
const ALWAYS_LOADED: Weight[] = [
  ONLY_ADVICE,
  ['content=fact', 2, 'It is the place for standing facts.'],
  ['content=prohibition', 2, 'It can say what to avoid.'],
  ['content=procedure', -1, 'Steps would take context even when nobody needs them.'],
  ['every-turn=no', -4, 'It would take context on turns that do not need it.'],
  ['path-scoped=yes', -3, 'It would load for every path.'],
  ['trigger=user', -2, 'It cannot be invoked.'],
];

export const WEIGHTS: Record<Kind, readonly Weight[]> = {
  command: [
    ['trigger=user', 4, 'You start it by typing its name.'],
    ['content=procedure', 2, 'It holds steps to carry out.'],
    ['side-effects=yes', 2, 'You decide when its side effects happen.'],
    ['trigger=claude', -3, 'It is meant to be typed.'],
    ['content=fact', -2, 'A fact is nothing to run.'],
    ['own-context=yes', -2, 'It runs in the main conversation, unless it forks.'],
    ['supporting-files=yes', -4, 'It is a single file.'],
    ...ON_DEMAND,
  ],
  skill: [
    ['trigger=claude', 3, 'Claude loads it when a request fits its description.'],
    ['trigger=user', 1, 'It can be typed as well.'],
    ['content=procedure', 2, 'It holds steps to carry out.'],
    ['content=fact', 1, 'It can hold knowledge.'],
    ['supporting-files=yes', 5, 'Its folder holds scripts, templates and references.'],
    ['every-turn=no', 1, 'Only its description takes context until it is used.'],
    ['side-effects=yes', -1, 'Claude could set off its side effects unasked.'],
    ['own-context=yes', -1, 'It runs in the main conversation, unless it forks.'],
    ...ON_DEMAND,
  ],
  agent: [
    ['own-context=yes', 7, 'It works in its own context and returns only a report.'],
    ['trigger=claude', 1, 'Claude delegates to it when a task fits its description.'],
    ['content=procedure', 1, 'It carries out a task from start to end.'],
    ['own-context=no', -3, 'It cannot see the conversation.'],
    ['content=fact', -2, 'What it knows does not reach the main conversation.'],
    ...ON_DEMAND,
  ],
  hook: [
    ['trigger=event', 5, 'Claude Code runs it at an event.'],
    ['enforce=yes', 4, 'It runs whatever Claude decides.'],
    ['content=procedure', 1, 'It can do something.'],
    ['content=prohibition', 1, 'It can block a call.'],
    ['trigger=user', -3, 'It cannot be invoked.'],
    ['trigger=claude', -3, 'Claude cannot choose to run it.'],
    ['content=fact', -2, 'A fact needs no script.'],
  ],
  'permission-rule': [
    ['content=prohibition', 6, 'It forbids a call in one line, with no script.'],
    ['enforce=yes', 4, 'Claude Code refuses the call whatever Claude decides.'],
    ['trigger=event', 3, 'It is checked before every tool call.'],
    ['enforce=no', -6, 'It allows no exception.'],
    ['content=procedure', -6, 'It can forbid a call, but cannot do anything.'],
    ['content=fact', -6, 'It tells Claude nothing.'],
  ],
  rule: [
    ['path-scoped=yes', 6, 'It loads when Claude touches a matching file.'],
    ['content=fact', 2, 'It holds conventions.'],
    ['content=prohibition', 2, 'It can say what to avoid.'],
    ['path-scoped=no', -3, 'It has no paths to wait for.'],
    ['trigger=user', -3, 'It cannot be invoked.'],
    ['supporting-files=yes', -2, 'It is a single file.'],
    ONLY_ADVICE,
  ],
  'claude-md': [
    ['every-turn=yes', 5, 'It is in context on every turn.'],
    ['audience=team', 1, 'It is committed with the project.'],
    ['audience=personal', -3, "The project's is shared, and your own applies to every project."],
    ['cross-tool=yes', -3, 'Other AI tools do not read it.'],
    ...ALWAYS_LOADED,
  ],
  'claude-local-md': [
    ['every-turn=yes', 2, 'It is in context on every turn.'],
    ['audience=personal', 3, 'It stays out of version control.'],
    ['audience=team', -5, 'The team never sees it.'],
    ['cross-tool=yes', -3, 'Other AI tools do not read it.'],
    ...ALWAYS_LOADED,
  ],
  'agents-md': [
    ['cross-tool=yes', 5, 'Other AI tools read it too.'],
    ['every-turn=yes', 2, 'It is in context on every turn.'],
    ['cross-tool=no', -3, 'No other tool needs it.'],
    ['audience=personal', -3, 'It has no personal form.'],
    ...ALWAYS_LOADED,
  ],
  'mcp-server': [
    ['external-system=yes', 8, 'It connects Claude to an outside system.'],
    ['trigger=claude', 1, 'Claude calls its tools as needed.'],
    ['external-system=no', -5, 'There is no system to connect to.'],
    ['content=procedure', -1, 'It gives tools, not the steps for using them.'],
    ['trigger=user', -3, 'Its tools are called by Claude, not typed.'],
    ['trigger=event', -3, 'No event can start it.'],
    ['enforce=yes', -4, 'Claude decides whether to call it.'],
  ],
  doc: [
    ['trigger=none', 3, 'It waits until someone looks it up.'],
    ['content=fact', 2, 'It holds reference material of any length.'],
    ['every-turn=no', 2, 'It takes no context until it is read.'],
    ['cross-tool=yes', 1, 'Any tool, and any person, can read it.'],
    ['trigger=claude', -3, 'Nothing tells Claude when to read it.'],
    ['every-turn=yes', -4, 'It is not loaded by itself.'],
    ['path-scoped=yes', -3, 'Touching a file does not load it.'],
    ONLY_ADVICE,
  ],
};
