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

test.each([
  ["GB18030", "到期日,行权价,认购,最新价", "b5bdc6dac8d52cd0d0c8a8bcdb2cc8cfb9ba2cd7eed0c2bcdb"],
  ["Big5", "交易日期,契約,履約價,買賣權", "a5e6a9f6a4e9b4c12cabb4acf92cbc69acf9bbf92cb652bde6c576"],
  ["Shift JIS", "限月,権利行使価格,コール,終値", "8cc08c8e2c8ca097988d738e6789bf8a692c8352815b838b2c8f49926c"],
  ["EUC-KR", "일자,행사가격,매수호가,종가", "c0cfc0da2cc7e0bbe7b0a1b0dd2cb8c5bcf6c8a3b0a12cc1beb0a1"],
])("a file in %s is known by the words of its header", (_, header, bytes) => {
  expect(decodeFile(Buffer.from(bytes, "hex"))).toEqual([[header]]);
});
