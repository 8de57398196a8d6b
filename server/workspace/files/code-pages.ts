import { parse } from '../../syntax';
import { unique } from '../collections';
import { loadChardet, loadIconv } from '../libraries';
import { InputError } from '../problem';

/** Text in the code pages of Windows, which nothing in a file declares. */

const WESTERN = 1252;
const UTF_8 = 65001;
/** A character's second byte may be that of `\` or `{` in these, so a wrong guess breaks the syntax. */
const DOUBLE_BYTE = [932, 936, 950, 949];
const SINGLE_BYTE = [1251, 1250, 1253, 1254, 1255, 1256, 1257, 1258, 874];
/** The detector's names for those that it knows. */
const DETECTED: Readonly<Record<string, number>> = {
  Shift_JIS: 932,
  GB18030: 936,
  'EUC-KR': 949,
  Big5: 950,
  'windows-1251': 1251,
  'ISO-8859-7': 1253,
  'windows-1253': 1253,
  'ISO-8859-8': 1255,
  'windows-1255': 1255,
  'windows-1256': 1256,
  'windows-874': 874,
};
/** Those whose name is not `cp` and the number. */
const NAMES: Readonly<Record<number, string>> = {
  1200: 'utf-16le',
  1201: 'utf-16be',
  10000: 'macintosh',
  20127: 'ascii',
  20932: 'euc-jp',
  51932: 'euc-jp',
  51949: 'euc-kr',
  54936: 'gb18030',
  [UTF_8]: 'utf-8',
};
/** The detector gives up on a few words, and is slow on a whole file, so it gets this much whatever there is. */
const SAMPLE_BYTES = 2048;
const LOST = /\ufffd/g;

/** The name by which it is decoded. */
export function charsetOf(codePage: number): string {
  return NAMES[codePage] ?? `cp${codePage}`;
}

/** Absent for anything but the number of a code page that we can read. */
export function parseCodePage(text: string): number | undefined {
  const codePage = Number(text);
  return codePage > 0 && loadIconv().encodingExists(charsetOf(codePage)) ? codePage : undefined;
}

/** Windows-1252 leaves five bytes undefined. They stand for themselves, so that any file that is read as it survives a fix. */
export function decodeAs(charset: string, bytes: Buffer): string {
  const text = loadIconv().decode(bytes, charset, { stripBOM: false });
  if (charset !== charsetOf(WESTERN)) return text;
  return text.replace(LOST, (_, index: number) => String.fromCharCode(bytes[index]));
}

export function encodeAs(charset: string, text: string): Buffer {
  const bytes = loadIconv().encode(text, charset);
  if (charset !== charsetOf(WESTERN)) return bytes;
  for (const { index } of text.matchAll(/[\x81\x8d\x8f\x90\x9d]/g)) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/**
 * The code page of bytes that are not UTF-8. The detector has only a comment or two to go by, so for source code the
 * parser has the last word: the likeliest code page in which the code has the fewest syntax errors.
 */
export function detectCharset(bytes: Buffer, source?: { readonly dialect: boolean }): string {
  const failures: { charset: string; culprits: string }[] = [];
  for (const { charset, text } of readingsOf(bytes)) {
    const errors = source ? parse(text, { defines: new Set(), dialect: source.dialect }).problems() : [];
    if (errors.length === 0) return charset;
    failures.push({ charset, culprits: errors.map(({ start }) => text[start] ?? ' ').join('') });
  }
  // Errors at plain ASCII are the code's own, and in the likeliest code page so are those at letters.
  const [best] = failures
    .filter(({ culprits }, rank) => (rank === 0 ? /^[\p{ASCII}\p{L}]*$/u : /^\p{ASCII}*$/u).test(culprits))
    .sort((a, b) => a.culprits.length - b.culprits.length);
  if (best) return best.charset;
  throw new InputError(
    'it is not UTF-8, and its code page could not be detected. Save it as UTF-8, or set `<CodePage>` in its project',
  );
}

/** Likeliest first. Those that would not give the same bytes back come last, since no fix can be written in them. */
function* readingsOf(bytes: Buffer): Generator<{ charset: string; text: string }> {
  const lossy = [];
  for (const charset of unique([...likelyCodePages(bytes), WESTERN, ...DOUBLE_BYTE, ...SINGLE_BYTE]).map(charsetOf)) {
    const text = decodeAs(charset, bytes);
    if (encodeAs(charset, text).equals(bytes)) yield { charset, text };
    else if (text.search(LOST) < 0) lossy.push({ charset, text });
  }
  yield* lossy;
  // UTF-8 with a stray byte from another editor.
  yield { charset: charsetOf(UTF_8), text: bytes.toString() };
}

function likelyCodePages(bytes: Buffer): number[] {
  // Words of other scripts. In `Zähler` and `Größe`, the bytes beyond ASCII stand alone or in pairs.
  const words = (bytes.toString('latin1').match(/[\x80-\xff][@-~\x80-\xff]*/g) ?? []).join(' ');
  if (!/[\x80-\xff]{3}/.test(words)) return [];
  const sample = Buffer.alloc(SAMPLE_BYTES, `${words} `, 'latin1');
  return loadChardet()
    .analyse(sample)
    .flatMap(({ name }) => DETECTED[name] ?? []);
}
