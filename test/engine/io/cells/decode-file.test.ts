import { decodeFile } from "../../../../src/engine/io/cells/decode-file";

const TEXT = "Échéance;Prix\r\n1;2 €\r\n";
const wide = (text) => Buffer.from(text, "utf16le");

test.each(
  Object.entries({
    "UTF-8": Buffer.from(TEXT),
    "UTF-8 with a byte-order mark": Buffer.from(`\uFEFF${TEXT}`),
    "UTF-16": wide(`\uFEFF${TEXT}`),
    "UTF-16 without a mark": wide(TEXT),
    "big-endian UTF-16": wide(`\uFEFF${TEXT}`).swap16(),
    "Windows-1252": Buffer.from(TEXT.replace("€", "\x80"), "latin1"),
    "old Mac line ends": Buffer.from(TEXT.replaceAll("\n", "")),
  }),
)("%s gives the same lines", (_, bytes) => {
  expect(decodeFile(bytes)).toEqual([["Échéance;Prix"], ["1;2 €"]]);
});

test("a workbook is refused", () => {
  expect(() => decodeFile(Buffer.from("PK\x03\x04rest"))).toThrow(/open a CSV or TSV file/);
});
