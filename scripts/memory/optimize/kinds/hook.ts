// "Always" and "never" are requests. Where a machine can tell a breach, it can also prevent it.
import { linesOf, type Adviser } from '../advice.ts';
import { MAX_JUDGED_LENGTH, plain } from '../wording/vocabulary.ts';

const NEVER = String.raw`\b(?:never|do not|don't|must not)\b`;

const MEANS: [pattern: string, means: string][] = [
  [
    `${NEVER}.{0,30}(?:force[- ]push|push.{0,12}--force|reset --hard|rm -rf|drop (?:table|database))`,
    '`guard.destructive` in .claude/claire.yaml',
  ],
  [`${NEVER}.{0,40}--no-verify`, '`guard.gitHooks` in .claude/claire.yaml'],
  [
    String.raw`${NEVER} (?:commit|hard-?code).{0,30}(?:secret|credential|api key|token|password|\.env)`,
    '`guard.secrets` in .claude/claire.yaml',
  ],
  [
    String.raw`(?:${NEVER} (?:use|run)|\b(?:always|only) use) (?:npm|yarn|pnpm|bun|pip|uv|poetry)\b(?! (?:run|test|exec|--))`,
    '`guard.packageManager` in .claude/claire.yaml',
  ],
  [
    String.raw`${NEVER} (?:manually |directly )?(?:hand-)?(?:edit|modify|touch|change|delete)\b.{0,40}(?:\w/|\w\.[a-z]|generated|migration|lock ?file)`,
    '`guard.protect` in .claude/claire.yaml',
  ],
  [
    String.raw`${NEVER} (?:push|commit) (?:\w+ )?(?:to|on) (?:the )?(?:main|master)\b`,
    'branch protection, or a PreToolUse hook on Bash',
  ],
  [
    String.raw`\b(?:always|must) run\b.{0,80}\bafter (?:\w+ )?(?:edit|chang|modif)`,
    '`afterEdit` in .claude/claire.yaml',
  ],
  [
    String.raw`\b(?:always|must) (?:run|pass)\b.{0,80}\bbefore (?:\w+ )?(?:commit|push|finish|submit|open|merg)`,
    '`gate.checks` in .claude/claire.yaml',
  ],
  [
    String.raw`\b(?:always|must)\b.{0,30}conventional commit`,
    '`guard.commitMessages` in .claude/claire.yaml',
  ],
];

const PATTERNS = MEANS.map(([pattern, means]) => ({ pattern: new RegExp(pattern), means }));
const FORBIDDEN_COMMAND =
  /\b(?:never|do not|don't)\W{1,3}(?:run|execute) `([\w ./:=-]+)`(?:[.;]| ?$)/i;

export const hook: Adviser = ({ statements }) =>
  statements.flatMap((statement) => {
    if (statement.text.length > MAX_JUDGED_LENGTH) return [];
    const text = plain(statement.text);
    const command = FORBIDDEN_COMMAND.exec(statement.text)?.[1];
    const means =
      PATTERNS.find(({ pattern }) => pattern.test(text))?.means ??
      (command && `"Bash(${command} *)" under \`permissions.deny\` in .claude/settings.json`);
    if (!means) return [];
    return {
      ...linesOf(statement),
      kind: 'hook',
      action: 'review',
      message: `Claude can overlook this. To guarantee it, use ${means}.`,
    };
  });
