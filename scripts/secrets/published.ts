// Values that are real, and open little or nothing. They are hidden like any other, but not reported.
import type { Secret } from './secret.ts';

const REACH = 120;

/** The token in the address of a picture or a download opens that one file. */
const LINK_TO_FILE = /[./](?:png|jpe?g|gif|svg|webp|avif|mp4|pdf|txt)\?[^\s"'<>]*$/i;

/** A presigned URL names its key without the secret half, and expires within a week. */
const PRESIGNED_URL = /\b(?:X-Amz-(?:Credential|Signature)|AWSAccessKeyId)=$/i;

/** Firebase's key for browsers and apps identifies a project, and grants nothing. */
const FIREBASE_CONFIG = /firebase|authDomain/i;

/** The claims of a key for browsers, and of the keys of Supabase's local stack. */
const PUBLIC_CLAIM = /"role": ?"anon"|"iss": ?"supabase-demo"/;

const DAY_IN_SECONDS = 24 * 60 * 60;

export function isPublished(text: string, { span: { start, end }, certainty }: Secret): boolean {
  const value = text.slice(start, end);
  const before = text.slice(Math.max(0, start - REACH), start);
  if (PRESIGNED_URL.test(before)) return true;
  if (value.startsWith('AIza') && isFirebaseKey(before, text.slice(end, end + REACH))) return true;
  const payload = /^eyJ[\w-]+\.([\w-]+)\./.exec(value)?.[1] ?? '';
  const claims = Buffer.from(payload, 'base64url').toString();
  return (
    certainty === 'likely' &&
    (PUBLIC_CLAIM.test(claims) || isShortLived(claims) || LINK_TO_FILE.test(before))
  );
}

/** Another Google key may be next to it, so the key's own name must fit too. */
function isFirebaseKey(before: string, after: string): boolean {
  return (
    /(?:firebase_\w*key|\bapiKey)\W{1,6}$/i.test(before) && FIREBASE_CONFIG.test(before + after)
  );
}

/** A session's token has expired by the time that anyone reads the file. */
function isShortLived(claims: string): boolean {
  const timeOf = (claim: string): number =>
    Number(new RegExp(`"${claim}": ?(\\d+)`).exec(claims)?.[1]);
  return timeOf('exp') - timeOf('iat') <= DAY_IN_SECONDS;
}
