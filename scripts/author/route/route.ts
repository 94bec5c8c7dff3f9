import { KINDS, type Kind } from './kinds.ts';
import { QUESTIONS, TOPICS, type Answers, type Topic } from './questions.ts';
import { WEIGHTS, type Weight } from './weights.ts';

/** A lead of this many points, or fewer, decides nothing. */
const CLOSE_MARGIN = 2;
const MIN_SCORE = 5;
const MIN_ANSWERS = 2;

export interface Candidate {
  kind: Kind;
  score: number;
  destination: string;
  reasons: string[];
  /** The answers that count against it. */
  objections: string[];
  tradeOff: string;
}

export interface OpenQuestion {
  flag: string;
  question: string;
  choices: readonly string[];
}

export type Routing = {
  scores: Partial<Record<Kind, number>>;
  /** For a close call, only those that could settle it. */
  openQuestions: OpenQuestion[];
} & (
  | { outcome: 'undecided' }
  | { outcome: 'clear' | 'close'; winner: Candidate; runnerUp: Candidate & { whyNot: string } }
);

export function route(answers: Answers, inPlugin = false): Routing {
  const ranking = (Object.keys(KINDS) as Kind[])
    .flatMap((kind) => candidate(kind, answers, inPlugin) ?? [])
    .sort((a, b) => b.score - a.score);
  const scores = Object.fromEntries(ranking.map(({ kind, score }) => [kind, score]));
  const open = TOPICS.filter((topic) => answers[topic] === undefined);
  const [winner, second] = ranking;

  if (!winner || !second || isTooLittle(winner, open)) {
    return { outcome: 'undecided', openQuestions: open.map(toQuestion), scores };
  }
  const isClose = winner.score - second.score <= CLOSE_MARGIN;
  const deciding = isClose ? open.filter((topic) => separates(topic, winner, second)) : [];
  return {
    outcome: isClose ? 'close' : 'clear',
    winner,
    runnerUp: { ...second, whyNot: second.objections.join(' ') || second.tradeOff },
    openQuestions: deciding.map(toQuestion),
    scores,
  };
}

/** Undefined for a kind that plugins do not load, when a plugin is asked for. */
function candidate(kind: Kind, answers: Answers, inPlugin: boolean): Candidate | undefined {
  const destination = KINDS[kind][inPlugin ? 'plugin' : (answers.audience ?? 'team')];
  if (destination === undefined) return undefined;
  const weights = weightsFor(kind, answers);
  return {
    kind,
    score: total(weights),
    destination,
    reasons: weights.filter(([, points]) => points > 0).map(([, , reason]) => reason),
    objections: weights.filter(([, points]) => points < 0).map(([, , reason]) => reason),
    tradeOff: KINDS[kind].tradeOff,
  };
}

/** The heaviest first. */
function weightsFor(kind: Kind, answers: Record<string, string | undefined>): Weight[] {
  const given = TOPICS.map((topic) => `${topic}=${answers[topic] ?? ''}`);
  return WEIGHTS[kind]
    .filter(([answer]) => given.includes(answer))
    .sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));
}

function total(weights: Weight[]): number {
  return weights.reduce((sum, [, points]) => sum + points, 0);
}

/** With nothing left to ask, even a weak winner is the answer. */
function isTooLittle(winner: Candidate, open: Topic[]): boolean {
  if (open.length === 0) return false;
  return winner.score < MIN_SCORE || TOPICS.length - open.length < MIN_ANSWERS;
}

/** Whether some answer would put one of the two clearly ahead. */
function separates(topic: Topic, a: Candidate, b: Candidate): boolean {
  return QUESTIONS[topic].choices.some((choice) => {
    const after = ({ kind, score }: Candidate): number =>
      score + total(weightsFor(kind, { [topic]: choice }));
    return Math.abs(after(a) - after(b)) > CLOSE_MARGIN;
  });
}

function toQuestion(topic: Topic): OpenQuestion {
  return { flag: `--${topic}`, ...QUESTIONS[topic] };
}
