import { isAscii, isUtf8 } from 'node:buffer';
import { loadIconv } from '../libraries';
import { InputError } from '../problem';

type Charset = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

export interface Encoding {
  readonly charset: Charset;
  readonly hasMark: boolean;
}

/** UTF-32's little-endian mark begins with UTF-16's, so it comes first. */
const MARKS: readonly (readonly [Charset, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const SAMPLE_BYTES = 4096;
/** Windows-1252 leaves these bytes undefined. They stand for themselves, so that a file in any code page survives a fix. */
const UNDEFINED_IN_1252 = [0x81, 0x8d, 0x8f, 0x90, 0x9d];

/** The text has no byte-order mark. Throws for binary data. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  const charset = marked?.[0] ?? guessCharset(bytes);
  return {
    text: decodeAs(charset, bytes.subarray(marked?.[1].length ?? 0)),
    encoding: { charset, hasMark: marked !== undefined },
  };
}

/** Throws when the encoding cannot hold the text. */
export function encode(text: string, { charset, hasMark }: Encoding): Buffer {
  const whole = hasMark ? `\ufeff${text}` : text;
  if (charset === 'utf-8') return Buffer.from(whole);
  const bytes = loadIconv().encode(whole, charset);
  if (charset !== 'windows-1252') return bytes;
  for (let index = 0; index < text.length; index++) {
    if (UNDEFINED_IN_1252.includes(text.charCodeAt(index))) bytes[index] = text.charCodeAt(index);
  }
  if (decodeAs(charset, bytes) !== text) throw new InputError('the new text does not fit its encoding, Windows-1252');
  return bytes;
}

function decodeAs(charset: Charset, bytes: Buffer): string {
  if (charset === 'utf-8') return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  const text = loadIconv().decode(bytes, charset, { stripBOM: false });
  if (charset !== 'windows-1252') return text;
  return text.replace(/\ufffd/g, (_, index: number) => String.fromCharCode(bytes[index]));
}

function guessCharset(bytes: Buffer): Charset {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (sample.includes(0)) {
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
  }
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}
