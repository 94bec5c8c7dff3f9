// Tells a page from everything else that a server, a proxy or a captive portal may send.
import type { Response } from 'undici';

/** A reply that asking again would not change. */
export class Refusal extends Error {}

const MAX_MEGABYTES = 5;
const HTML_START = /^\s*<(?:!doctype|\?xml|html|head|body)\b/i;
const HEADING = /^#{1,6} \S/m;

export async function pageText(response: Response): Promise<string> {
  const { status, headers } = response;
  if (status >= 500 || status === 408 || status === 429) throw new Error(`HTTP ${status}`);
  if (status !== 200) throw new Refusal(`HTTP ${status}`);

  const text = await boundedText(response);
  if (text.trim() === '') throw new Refusal('the reply is empty');
  if (/html/i.test(headers.get('content-type') ?? '') || HTML_START.test(text)) {
    throw new Refusal('the reply is HTML, not Markdown');
  }
  // Where only the end of the connection ends the reply, a last line is all there is to go by.
  const isDelimited = headers.has('content-length') || headers.has('transfer-encoding');
  if (!isDelimited && !text.endsWith('\n')) throw new Error('the reply was cut off');
  if (!HEADING.test(text)) throw new Refusal('the reply is not a Markdown page');
  return text;
}

async function boundedText({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > MAX_MEGABYTES * 1024 * 1024)
        throw new Refusal(`the reply is over ${MAX_MEGABYTES} MB`);
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof Refusal ? error : new Error('the reply was cut off');
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}
