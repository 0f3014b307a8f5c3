import { readDividends } from "../../src/engine/io/chains/dividend-text";
import { dividendsOption } from "../../src/taskpane/chain/dividend-lines";

const read = (typed) => readDividends(dividendsOption(typed));

test.each([
  "2025-02-19 1.5\n2025-05-26 1.25",
  "Ex-date\tAmount\r\n2025-02-19\t1.5\r\n2025-05-26\t1.25\r\n",
  "45707\t1.50\n\n45803\t1.25",
  "19.02.2025\t1,5\n26.05.2025\t1,25",
  "2/19/2025,$1.50\n5/26/2025,$1.25",
  " 19 Feb 2025;1.5 \nMay 26, 2025  1.25",
  "2025-02-19:1.5 2025-05-26:1.25",
])("%j is two dividends", (typed) => {
  expect(read(typed)).toEqual([
    { date: 45707, amount: 1.5 },
    { date: 45803, amount: 1.25 },
  ]);
});

test.each([
  "quarterly",
  "1.5",
  "2025-02-19",
  "19 Feb 2025",
  "2025-02-19 1.5 2025-05-26 1.25",
  "2025-02-19\t2025-03-14\t1.5",
  "2025-02-19\t1.5\t2025-03-14",
  "2025-02-19 1.5\nnone after that",
  "2025-02-19 1.5%",
  "2025-02-19;2025-03-14;1.5",
])("%j is refused", (typed) => {
  expect(() => read(typed)).toThrow(/^cashDividends=/);
});
