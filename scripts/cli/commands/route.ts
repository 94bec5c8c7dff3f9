import { KINDS } from '../../author/route/kinds.ts';
import { QUESTIONS, TOPICS, type Topic } from '../../author/route/questions.ts';
import {
  route,
  type Candidate,
  type OpenQuestion,
  type Routing,
} from '../../author/route/route.ts';
import { alignColumns } from '../../syntax/terminal.ts';
import { defineCommand, FORMAT_FLAG } from '../command.ts';
import { print, printJson } from '../output.ts';

type AnswerFlags = {
  [Asked in Topic]: {
    type: 'choice';
    optional: true;
    choices: (typeof QUESTIONS)[Asked]['choices'];
    help: string;
  };
};

const ANSWER_FLAGS = Object.fromEntries(
  TOPICS.map((topic) => {
    const { question, choices } = QUESTIONS[topic];
    return [topic, { type: 'choice', optional: true, choices, help: question }];
  }),
) as AnswerFlags;

export default defineCommand({
  name: 'route',
  operands: '',
  maxOperands: 0,
  summary: 'Picks the kind of component that fits a need. Answer only what you know.',
  flags: {
    ...ANSWER_FLAGS,
    plugin: { type: 'boolean', help: 'It is to ship in a plugin.' },
    format: FORMAT_FLAG,
  },
  examples: [
    'claire route --trigger user --content procedure --side-effects yes',
    'claire route --content prohibition --enforce yes',
    'claire route --content fact --path-scoped yes --format json',
  ],
  run(_, { plugin, format, ...answers }) {
    const routing = route(answers, plugin);
    if (format === 'json') printJson({ version: 1, ...routing });
    else print(`${describe(routing).join('\n')}\n`);
    return 0;
  },
});

function describe(routing: Routing): string[] {
  if (routing.outcome === 'undecided') {
    return questionLines('Too little to go on. Answer some of these:', routing.openQuestions);
  }
  const { outcome, winner, runnerUp, openQuestions } = routing;
  if (outcome === 'clear') {
    return [
      ...caseFor('Best fit', winner),
      `Runner-up: ${headline(runnerUp)}`,
      `  Why not: ${runnerUp.whyNot}`,
    ];
  }
  return [
    'A close call.',
    ...caseFor('Either', winner),
    ...caseFor('Or', runnerUp),
    ...questionLines('One of these could settle it:', openQuestions),
  ];
}

function caseFor(lead: string, candidate: Candidate): string[] {
  const { shortcut } = KINDS[candidate.kind];
  return [
    `${lead}: ${headline(candidate)}`,
    ...candidate.reasons.map((reason) => `  + ${reason}`),
    ...candidate.objections.map((objection) => `  - ${objection}`),
    `  Trade-off: ${candidate.tradeOff}`,
    ...(shortcut ? [`  First: ${shortcut}`] : []),
  ];
}

function headline({ kind, destination, score }: Candidate): string {
  return `${KINDS[kind].label}, in ${destination} (score ${score})`;
}

function questionLines(lead: string, questions: OpenQuestion[]): string[] {
  const rows = questions.map(({ flag, choices, question }) => [
    `${flag} ${choices.join('|')}`,
    question,
  ]);
  return rows.length > 0 ? [lead, ...alignColumns(rows)] : [];
}
