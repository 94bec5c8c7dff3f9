// Values that are real, and made to be seen. They are hidden like any other, but not reported.
import type { Span } from '../syntax/span.ts';

const REACH = 120;

/** The token in the address of a picture or a download opens that one file. */
const LINK_TO_FILE = /[./](?:png|jpe?g|gif|svg|webp|avif|mp4|pdf|txt)\?[^\s"'<>]*$/i;

/** The claims of a key for browsers, and of the keys of Supabase's local stack. */
const PUBLIC_CLAIM = /"role": ?"anon"|"iss": ?"supabase-demo"/;

export function isPublished(text: string, { start, end }: Span): boolean {
  const claims = /^eyJ[\w-]+\.([\w-]+)\./.exec(text.slice(start, end))?.[1] ?? '';
  return (
    PUBLIC_CLAIM.test(Buffer.from(claims, 'base64url').toString()) ||
    LINK_TO_FILE.test(text.slice(Math.max(0, start - REACH), start))
  );
}
