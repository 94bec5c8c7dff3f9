// Names that would suit a value, the best first.
import { basename, dirname, extname } from 'node:path';
import { nameBefore } from '../secrets/name-before.ts';
import type { Item, Place } from './items.ts';

/** Where the usual name is not the vendor followed by `_API_KEY` or `_TOKEN`. */
const USUAL_NAMES: Record<string, string> = {
  'a 1Password token': 'OP_SERVICE_ACCOUNT_TOKEN',
  'a Google API key': 'GOOGLE_API_KEY',
  'a Google client secret': 'GOOGLE_CLIENT_SECRET',
  'a Hugging Face token': 'HF_TOKEN',
  'a Stripe key': 'STRIPE_SECRET_KEY',
  'a Stripe test key': 'STRIPE_SECRET_KEY',
  'a Supabase token': 'SUPABASE_ACCESS_TOKEN',
  'an AWS access key': 'AWS_ACCESS_KEY_ID',
  'an AWS secret key': 'AWS_SECRET_ACCESS_KEY',
};

/** It does not say whose credential this is. */
const GENERIC =
  /^(?:(?:X|API|ACCESS|AUTH|BEARER|CLIENT|PRIVATE|SECRET)_)*(?:(?:API)?KEY|TOKEN|SECRET|PASS(?:WORD|WD)?|PWD|PAT|CREDENTIALS?)$/;
const TELLING = /KEY|TOKEN|SECRET|PASS|PWD|_PAT$|CREDENTIAL/;
const PUBLIC = /PUBLIC|PUBLISHABLE|ANON|WEBHOOK/;

export function nameIdeas({ kind, places }: Item, offered: readonly string[]): string[] {
  const keys = places.flatMap((place) => keyOf(place) ?? []);
  const specific = keys.filter((key) => !GENERIC.test(key));
  const usual = usualName(kind);
  const owner = places.map(ownerOf).find(Boolean) ?? 'PROJECT';
  const key = keys[0] ?? (kind === 'a private key' ? 'PRIVATE_KEY' : 'TOKEN');
  const owned = key.startsWith(`${owner}_`) ? key : `${owner}_${key.replace(/^X_/, '')}`;
  const ideas = [...specific, ...usual, owned];
  return [
    ...ideas.filter((name) => offered.includes(name)),
    ...offeredFor(usual[0]?.split('_')[0] ?? (specific.length > 0 ? undefined : owner), offered),
    ...ideas,
    ...usual.map((name) => `${owner}_${name}`),
  ];
}

/** The one example that names this vendor or server. Among several, any choice would be a guess. */
function offeredFor(word: string | undefined, offered: readonly string[]): string[] {
  if (word === undefined || word === 'AWS') return [];
  const names = offered.filter(
    (name) => `_${name}`.includes(`_${word}_`) && TELLING.test(name) && !PUBLIC.test(name),
  );
  return new Set(names).size === 1 ? names : [];
}

function usualName(kind: string): string[] {
  const listed = USUAL_NAMES[kind];
  if (listed) return [listed];
  const [, vendor, noun] = /^an? ([A-Z]\w+|npm) (key|token|credential)$/.exec(kind) ?? [];
  return vendor ? [`${vendor.toUpperCase()}_${noun === 'key' ? 'API_KEY' : 'TOKEN'}`] : [];
}

function keyOf({ file, span, kind, treatment }: Place): string | undefined {
  const key = variableFrom(treatment.key ?? nameBefore(file.text, span) ?? '');
  const url = /[a-z][a-z\d+]*:\/\/[^\s"'`]*$/i.exec(
    file.text.slice(Math.max(0, span.start - 200), span.start),
  )?.[0];
  if (url === undefined) return TELLING.test(key) ? key : undefined;
  // A part of a URL must not take the name of the whole.
  const stem = /^(\w+)_(?:URL|URI|DSN|CONNECTION_STRING)$/.exec(key)?.[1];
  if (kind === 'a password in a URL') return stem ? `${stem}_PASSWORD` : 'PASSWORD';
  const parameter = variableFrom(/[?&]([\w-]+)=$/.exec(url)?.[1] ?? '');
  if (TELLING.test(parameter)) return parameter;
  if (stem) return `${stem}_TOKEN`;
  // A vendor's usual name is for its API, which a webhook's secret does not open.
  const site = /\/\/[^/]*?([a-z\d]+)\.[a-z]+\//i.exec(url)?.[1];
  return site && /hook/i.test(url) ? variableFrom(`${site}_WEBHOOK_TOKEN`) : undefined;
}

function ownerOf({ file: { path }, treatment: { owner, use } }: Place): string | undefined {
  if (use === 'permission-rule' || /^(?:CLAUDE|AGENTS)\./.test(basename(path))) return undefined;
  const name =
    basename(path) === 'SKILL.md' ? basename(dirname(path)) : basename(path, extname(path));
  return variableFrom(owner ?? name) || undefined;
}

function variableFrom(words: string): string {
  return words
    .replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z\d]+/g, '_')
    .replace(/^[\d_]+|_$/g, '')
    .toUpperCase();
}
