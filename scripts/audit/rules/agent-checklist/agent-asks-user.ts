import { count } from '../../../syntax/phrases.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { matchesIn } from '../../subjects/bodies.ts';
import { checkedAgents, fenceAround, isNegated } from '../../subjects/checked-components.ts';
import { runsAsMain } from '../agents/main-agent.ts';

const QUESTION =
  /\b(?:ask (?:the )?user\b(?!['’]s|-)|ask (?:clarifying|follow-up) questions|prompt the user (?:for|to)\b|(?:confirm|check|clarify) with the user\b|wait for (?:the )?user(?:'s)? (?:to )?(?:confirm|approv|respon|input|answer|repl)\w*|(?:use|using|call|via) (?:the )?[`*]*AskUserQuestion)/gi;
/** The question is left to someone who can ask it. */
const PASSED_ON =
  /\b(?:caller|parent|orchestrator|main (?:agent|conversation|session)|it|they|Claude|commands?|skills?|hooks?) (?:can |will |should |must |to |then )*$/i;

export default defineCheck({
  id: 'agent-asks-user',
  severity: 'suggestion',
  summary: "An agent's prompt tells it to ask the user.",
  reason:
    'A subagent has no way to reach the user. Its question ends its run and goes to the main ' +
    'conversation as its result, or it answers the question itself and goes on.',
  expected: 'no step that asks or waits for the user',
  blocks: true,
  on: checkedAgents,
  measure(agent, { setup }) {
    if (runsAsMain(agent, setup)) return notApplicable('runs as the main session');
    const questions = matchesIn(agent, QUESTION).filter(
      (match) =>
        !isNegated(match) && !PASSED_ON.test(match.before) && !fenceAround(agent, match.span),
    );
    // One sentence may ask twice: "Use AskUserQuestion to ask the user".
    const steps = questions.filter(({ before }) => before.search(QUESTION) === -1);
    return {
      actual: count(steps.length, 'such step'),
      problems: steps.map(({ span }) => ({
        file: agent.file,
        at: span,
        message:
          'A subagent cannot reach the user. Have it return its open questions, or state what it assumed.',
      })),
    };
  },
});
