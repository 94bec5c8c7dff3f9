// The shapes of the tokens that secretlint misses. Each starts at the start of a word.
// Every length has a bound, because a match of megabytes can overflow the stack.
import type { Certainty } from './secret.ts';

type Shape = [pattern: RegExp, kind: string];

const CERTAIN: Shape[] = [
  [/AGE-SECRET-KEY-1[A-Z\d]{58}/, 'an age key'],
  [/pat[A-Za-z\d]{14}\.[\da-f]{64}/, 'an Airtable token'],
  [/sk-ant-[a-z]{3,5}\d\d-[\w-]{40,8000}/, 'an Anthropic key'],
  [/apify_api_[A-Za-z\d]{36}/, 'an Apify token'],
  [/ATATT3[\w=-]{100,8000}/, 'an Atlassian token'],
  [/A[KS]IA[A-Z\d]{16}\b/, 'an AWS access key'],
  [/[\w~.]{3}\dQ~[\w~.-]{31,34}/, 'an Azure client secret'],
  [/xkeysib-[\da-f]{64}-\w{16}/, 'a Brevo key'],
  [/ctx7sk-[\da-f-]{36}/, 'a Context7 key'],
  [/do[opr]_v1_[\da-f]{64}/, 'a DigitalOcean token'],
  [/discord(?:app)?\.com\/api\/webhooks\/\d{17,20}\/[\w-]{60,8000}/, 'a Discord webhook'],
  [/dp\.(?:st|pt|sa|ct)\.(?:[\w-]{1,35}\.)?[A-Za-z\d]{40,8000}/, 'a Doppler token'],
  [/gl(?:rt|dt|ptt|cbt|soat)-[\w-]{20,8000}/, 'a GitLab token'],
  [/AIza[\w-]{35}(?![\w-])/, 'a Google API key'],
  [/GOCSPX-[\w-]{28}/, 'a Google client secret'],
  [/lsv2_(?:pt|sk)_[\da-f]{32}_[\da-f]{10}/, 'a LangSmith key'],
  [/nfp_[A-Za-z\d]{36}/, 'a Netlify token'],
  [/NRAK-[A-Z\d]{27}/, 'a New Relic key'],
  [/sk-(?:proj|svcacct|admin)-[\w-]{40,8000}/, 'an OpenAI key'],
  [/sk-or-v1-[\da-f]{64}/, 'an OpenRouter key'],
  [/pplx-[A-Za-z\d]{48}/, 'a Perplexity key'],
  [/pcsk_\w{60,8000}/, 'a Pinecone key'],
  [/pscale_(?:tkn|pw|oauth)_[\w-]{32,8000}/, 'a PlanetScale credential'],
  [/PMAK-[\da-f]{24}-[\da-f]{34}/, 'a Postman key'],
  [/pypi-AgE[\w-]{60,8000}/, 'a PyPI token'],
  [/r8_[A-Za-z\d]{37}/, 'a Replicate token'],
  [/rubygems_[\da-f]{48}/, 'a RubyGems key'],
  [/SG\.[\w-]{22}\.[\w-]{43}/, 'a SendGrid key'],
  [/sntrys_eyJ[\w+/=]{60,8000}|sntryu_[\da-f]{64}/, 'a Sentry token'],
  [/xapp-\d-[A-Z\d]{9,12}-\d{10,14}-[\da-f]{64}/, 'a Slack credential'],
  [/sq0(?:atp|csp)-[\w-]{22,8000}/, 'a Square credential'],
  [/[sr]k_live_[A-Za-z\d]{24,8000}/, 'a Stripe key'],
  [/sbp_[\da-f]{40}|sb_secret_[\w-]{31,8000}/, 'a Supabase token'],
  [/tskey-[a-z]{3,8}-\w{8,20}-\w{24,8000}/, 'a Tailscale key'],
  [/tvly-(?:dev-|prod-)?[A-Za-z\d]{32,8000}/, 'a Tavily key'],
  [/(?:bot)?\d{8,10}:AA[\w-]{33}(?![\w-])/, 'a Telegram bot token'],
  [/xai-[A-Za-z\d]{80}/, 'an xAI key'],
];

/** They open little, expire soon, or have a prefix that many use. */
const LIKELY: Shape[] = [
  [/ya29\.[\w-]{60,8000}/, 'a Google access token'],
  [/eyJ[\w-]{10,500}\.eyJ[\w-]{10,4000}\.[\w-]{20,8000}/, 'a JSON Web Token'],
  [/[sr]k_test_[A-Za-z\d]{24,8000}/, 'a Stripe test key'],
  [/whsec_[A-Za-z\d+/]{32,8000}/, 'a webhook secret'],
  [/(?:sk|secret)[-_][A-Za-z\d]{32,8000}/, 'a secret key'],
  [/(?!p[ku])[a-z]{2,10}_(?:live|sk|pat|api|secret)_[A-Za-z\d]{24,8000}/, 'a secret key'],
];

export const SHAPES: readonly [...Shape, Certainty][] = [
  ...CERTAIN.map((shape): [...Shape, Certainty] => [...shape, 'certain']),
  ...LIKELY.map((shape): [...Shape, Certainty] => [...shape, 'likely']),
];
