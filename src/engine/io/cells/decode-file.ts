import { check } from "../../core/errors";
import type { Grid } from "./cells";

export const MOST_FILE_BYTES = 200_000_000;

/** Windows-1252 differs from Latin-1 in these 32 places, and not every TextDecoder knows it. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const HEADER_BYTES = 4000;
const HEADER_WORDS = {
  gb18030: /日期|价|认购|认沽|到期|收盘|代码|合约|波动|期限/g,
  big5: /日期|價|契約|到期|[買賣]權|收盤|波動|期限/g,
  shift_jis: /価格|限月|日付|銘柄|コール|プット|[終始高安]値|気配|取引|満期|ボラ/g,
  "euc-kr": /행사|일자|종가|만기|매[수도]|종목|변동|현재/g,
};

/**
 * The lines of a CSV or TSV file, in one column, which the readers split as they do pasted lines.
 * The file may be in UTF-8, UTF-16, Windows-1252, GB18030, Big5, Shift JIS or EUC-KR.
 */
export function decodeFile(bytes: Uint8Array): Grid {
  check(bytes.length <= MOST_FILE_BYTES, "file", `${bytes.length} bytes`, `open at most ${MOST_FILE_BYTES} bytes`);
  const text = decode(bytes);
  const isBinary = text.startsWith("PK\x03\x04") || text.includes("\0\0\0");
  check(!isBinary, "file", "not text", "open a CSV or TSV file, or open the workbook in Excel and select its cells");
  const lines = text.split(/\r\n?|\n/);
  while (lines.at(-1) === "") lines.pop();
  return lines.map((line) => [line]);
}

function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const eastern = easternEncoding(bytes);
    if (eastern) return new TextDecoder(eastern).decode(bytes);
    const text = new TextDecoder("windows-1252").decode(bytes);
    return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  }
}

/** Bytes of one of these encodings are often valid in another, but only the right one spells the words of a header. */
function easternEncoding(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, HEADER_BYTES);
  const counts = Object.entries(HEADER_WORDS).map(([encoding, words]) => {
    try {
      return { encoding, count: new TextDecoder(encoding).decode(start).match(words)?.length ?? 0 };
    } catch {
      // Not every runtime has every encoding.
      return { encoding, count: 0 };
    }
  });
  const [best] = counts.sort((a, b) => b.count - a.count);
  return best.count > 1 ? best.encoding : undefined;
}

/** Without a byte-order mark, UTF-16 shows in the zero half of every Latin letter. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 400);
  const isZeroAt = (half: number): boolean =>
    start.filter((byte, i) => byte === 0 && i % 2 === half).length > start.length / 4;
  if (isZeroAt(1)) return "utf-16le";
  return isZeroAt(0) ? "utf-16be" : undefined;
}
