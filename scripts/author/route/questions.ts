const YES_OR_NO = ['yes', 'no'] as const;

/** Keyed by flag, the most telling first. */
export const QUESTIONS = {
  trigger: {
    question: 'Who sets it off: the user, Claude when it sees fit, an event, or nothing?',
    choices: ['user', 'claude', 'event', 'none'],
  },
  content: {
    question: 'Is it steps to carry out, something to know, or a call to forbid?',
    choices: ['procedure', 'fact', 'prohibition'],
  },
  enforce: { question: 'Must it hold every time, whatever Claude decides?', choices: YES_OR_NO },
  'every-turn': { question: 'Does Claude need it on every turn?', choices: YES_OR_NO },
  'path-scoped': { question: 'Does it apply only to some paths?', choices: YES_OR_NO },
  'own-context': { question: 'Should it work in a context of its own?', choices: YES_OR_NO },
  'supporting-files': {
    question: 'Does it come with scripts, templates or references?',
    choices: YES_OR_NO,
  },
  'side-effects': {
    question: 'Does it have side effects, such as a deployment or a message?',
    choices: YES_OR_NO,
  },
  'external-system': {
    question: 'Does it need access to an outside system that the shell cannot reach?',
    choices: YES_OR_NO,
  },
  'cross-tool': { question: 'Should other AI tools read it too?', choices: YES_OR_NO },
  audience: { question: 'Is it for you alone, or for the team?', choices: ['personal', 'team'] },
} as const;

export type Topic = keyof typeof QUESTIONS;

export const TOPICS = Object.keys(QUESTIONS) as Topic[];

type Choice<Asked extends Topic> = (typeof QUESTIONS)[Asked]['choices'][number];

/** A question that is left out counts for nothing, whereas "no" is evidence. */
export type Answers = { [Asked in Topic]?: Choice<Asked> | undefined };

/** One answer, as in `enforce=yes`. */
export type Answer = { [Asked in Topic]: `${Asked}=${Choice<Asked>}` }[Topic];
