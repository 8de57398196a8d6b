import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '../problem';
import { charsetOf, decodeAs, detectCharset, encodeAs } from './code-pages';

export interface Encoding {
  readonly charset: string;
  readonly hasMark: boolean;
}

/** What is known of a file besides its bytes. */
export interface EncodingHints {
  /** Its project's `CodePage`. */
  readonly codePage?: number;
  /** It holds source code. */
  readonly source?: { readonly dialect: boolean };
}

/** UTF-32's little-endian mark begins with UTF-16's, so it comes first. */
const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const SAMPLE_BYTES = 4096;

/** The text has no byte-order mark. Throws for binary data, and for source code in no code page that we know. */
export function decode(bytes: Buffer, hints: EncodingHints = {}): { text: string; encoding: Encoding } {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  const charset = marked?.[0] ?? unmarkedUtf16(bytes) ?? narrowCharset(bytes, hints);
  const content = bytes.subarray(marked?.[1].length ?? 0);
  return {
    text: charset === 'utf-8' ? content.toString(isAscii(content) ? 'latin1' : 'utf8') : decodeAs(charset, content),
    encoding: { charset, hasMark: marked !== undefined },
  };
}

/** Throws when the encoding cannot hold the text. */
export function encode(text: string, { charset, hasMark }: Encoding): Buffer {
  const whole = hasMark ? `\ufeff${text}` : text;
  if (charset === 'utf-8') return Buffer.from(whole);
  const bytes = encodeAs(charset, whole);
  if (decodeAs(charset, bytes) === whole) return bytes;
  throw new InputError(`the new text does not fit its encoding, ${charset.toUpperCase()}`);
}

/** Throws for binary data. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  let controls = 0;
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
    if (byte < 9 || (byte > 13 && byte < 32)) controls++;
  });
  // Code is mostly ASCII, so in UTF-16 every other byte is zero.
  const [even, odd] = zeros;
  if (odd > sample.length / 4 && even < odd / 8) return 'utf-16le';
  if (even > sample.length / 4 && odd < even / 8) return 'utf-16be';
  if (controls > sample.length / 20) throw new InputError('it holds binary data');
  return undefined;
}

function narrowCharset(bytes: Buffer, { codePage, source }: EncodingHints): string {
  // Text in a code page is all but never valid UTF-8, unless it is plain ASCII.
  if (isUtf8(bytes) && !(codePage && isAscii(bytes))) return 'utf-8';
  return codePage ? charsetOf(codePage) : detectCharset(bytes, source);
}
