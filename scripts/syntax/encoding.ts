import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin-1';

export interface DecodedText {
  /** What the author sees in an editor. It never holds the byte-order mark. */
  text: string;
  encoding: Encoding;
  bom: boolean;
}

const SNIFFED_BYTES = 1024;

/** Decodes a file as its author saved it. Returns undefined for binary data. */
export function decode(bytes: Buffer): DecodedText | undefined {
  const encoding = detect(bytes);
  const raw = toText(bytes, encoding);
  if (raw.includes('\0')) return undefined;
  const bom = raw.startsWith('\ufeff');
  return { text: bom ? raw.slice(1) : raw, encoding, bom };
}

export function encode({ text, encoding, bom }: DecodedText): Buffer {
  const raw = bom ? `\ufeff${text}` : text;
  if (encoding === 'utf-8') return Buffer.from(raw, 'utf8');
  if (encoding === 'latin-1') return Buffer.from(raw, 'latin1');
  const bytes = Buffer.from(raw, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

export function isUtf16(encoding: Encoding): boolean {
  return encoding === 'utf-16le' || encoding === 'utf-16be';
}

function detect(bytes: Buffer): Encoding {
  if (bytes.length % 2 === 0) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
    if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
    if (mostlyZeroAt(bytes, 1)) return 'utf-16le';
    if (mostlyZeroAt(bytes, 0)) return 'utf-16be';
  }
  return isUtf8(bytes) ? 'utf-8' : 'latin-1';
}

/** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
function mostlyZeroAt(bytes: Buffer, parity: 0 | 1): boolean {
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  if (!sample.includes(0)) return false;
  const zeros = sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  return zeros > sample.length / 4;
}

function toText(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-8') return bytes.toString('utf8');
  if (encoding === 'latin-1') return bytes.toString('latin1');
  return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}
