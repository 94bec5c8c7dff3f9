// Runs secretlint's rules for vendors' tokens. Its own engine is asynchronous and obeys comments
// that switch it off; these rules are plain functions of the text, so they are called directly.
import type { Span } from '../syntax/span.ts';
import type { Secret } from './secret.ts';

interface Vendor {
  /** The end of the rule's id. */
  rule: string;
  kind: string;
  /** Stands in every text in which the rule can find something, and in few others. */
  cue: RegExp;
  /** The part of a match that is secret, where that is not all of it. */
  core?: RegExp;
}

/**
 * Left out, for patterns of our own: `gcp` reads files; `privatekey` and `sendgrid` miss common
 * forms; `aws`, `basicauth` and `database-connection-string` do not give the place of the value.
 */
const VENDORS: readonly Vendor[] = [
  { rule: '1password', kind: 'a 1Password token', cue: /ops_ey/ },
  { rule: 'anthropic', kind: 'an Anthropic key', cue: /sk-ant-api0\d-[\w-]{90}/ },
  { rule: 'databricks', kind: 'a Databricks token', cue: /dapi[\dA-Fa-f]{32}/ },
  { rule: 'docker', kind: 'a Docker token', cue: /dckr_pat_[\w-]{27}/ },
  { rule: 'figma', kind: 'a Figma token', cue: /figd_[\w-]{40}/ },
  { rule: 'github', kind: 'a GitHub token', cue: /gh[pousr]_\w{36}|github_pat_\w{82}/ },
  { rule: 'gitlab', kind: 'a GitLab token', cue: /glpat-[\w-]{20}/ },
  { rule: 'grafana', kind: 'a Grafana token', cue: /gl(?:c|sa)_[\w+/]{32}/ },
  { rule: 'groq', kind: 'a Groq key', cue: /gsk_\w{52}/ },
  { rule: 'hashicorp-vault', kind: 'a Vault token', cue: /hv[sbr]\.[\w-]{90}/ },
  { rule: 'huggingface', kind: 'a Hugging Face token', cue: /hf_[A-Za-z]{34}/ },
  { rule: 'linear', kind: 'a Linear key', cue: /lin_api_\w{32}/ },
  { rule: 'notion', kind: 'a Notion token', cue: /ntn_\d{11}/ },
  { rule: 'npm', kind: 'an npm token', cue: /npm_[A-Za-z\d]{36}/ },
  { rule: 'openai', kind: 'an OpenAI key', cue: /T3BlbkFJ/ },
  { rule: 'shopify', kind: 'a Shopify token', cue: /shp(?:pa|ca|at|ss)_\w{32}/ },
  {
    rule: 'slack',
    kind: 'a Slack credential',
    cue: /(?:xox[bpaor]|xapp)-\d|hooks\.slack\.com\/services\/T\w+\/B\w+\/\w{20}/,
    core: /^x\w+-\d[\w-]{24,}|(?<=\/)\w{20,}$/,
  },
  { rule: 'vercel', kind: 'a Vercel token', cue: /vc[piark]_[A-Za-z\d]{20}/ },
];

/** As much of secretlint's interface as these rules use. */
interface RuleCreator {
  meta: { id: string };
  create(
    context: { createTranslator(): () => void; report(found: { range: [number, number] }): void },
    options: object,
  ): { file(source: { content: string }): void };
}

interface Preset {
  rules: RuleCreator[];
}

let anyCue: RegExp | undefined;

export function secretlintSecrets(text: string): Secret[] {
  anyCue ??= new RegExp(VENDORS.map(({ cue }) => cue.source).join('|'));
  if (!anyCue.test(text)) return [];
  return VENDORS.filter(({ cue }) => cue.test(text)).flatMap(({ rule, kind, core }) =>
    runRule(rule, text)
      .flatMap((span) => (core ? narrowed(text, span, core) : span))
      .map((span): Secret => ({ span, kind, certainty: 'certain' })),
  );
}

function runRule(name: string, content: string): Span[] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only once a cue is seen
  const { rules } = require('@secretlint/secretlint-rule-preset-recommend') as Preset;
  const spans: Span[] = [];
  rules
    .find(({ meta }) => meta.id === `@secretlint/secretlint-rule-${name}`)
    ?.create(
      {
        // Its messages hold the value, so none is ever made.
        createTranslator: () => () => undefined,
        report: ({ range: [start, end] }) => spans.push({ start, end }),
      },
      {},
    )
    .file({ content });
  return spans;
}

function narrowed(text: string, { start, end }: Span, core: RegExp): Span[] {
  const match = core.exec(text.slice(start, end));
  return match ? [{ start: start + match.index, end: start + match.index + match[0].length }] : [];
}
