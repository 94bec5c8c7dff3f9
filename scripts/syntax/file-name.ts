// A file's name is bytes, which need not be UTF-8. As in Python, a stray byte becomes a lone
// surrogate, so that two such names stay distinct and each can be turned back.
import { isUtf8 } from 'node:buffer';

const SURROGATE_BASE = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;
/** In Latin-1 text: the shape of a UTF-8 sequence, or any other byte above ASCII. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(SEQUENCE, (found) => {
    const sequence = Buffer.from(found, 'latin1');
    if (isUtf8(sequence)) return sequence.toString();
    return String.fromCharCode(...Array.from(sequence, (byte) => SURROGATE_BASE + byte));
  });
}

export function bytesOfName(name: string): Buffer {
  const pieces = name
    .split(STRAY_BYTE)
    .map((piece, index) =>
      index % 2 === 0 ? Buffer.from(piece) : Buffer.of(piece.charCodeAt(0) - SURROGATE_BASE),
    );
  return Buffer.concat(pieces);
}
