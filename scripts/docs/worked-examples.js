// Runs the worked examples of a page of the manual, as a sheet would. A page has three kinds of line for it:
//   in an `excel` block   B1: =LEVY.CALL(…)   → 2.4352
//   before a table        … in `D1:G4`:        the table is typed there, header and all
//   before a table        … `J1` shows:        the table is the top left of that result; a blank corner marks labels
const { readFileSync } = require("node:fs");
const { inProject } = require("../setup/paths");

const SHEETS = { Chain: "chain.csv", Prices: "prices.csv" };
const TOKEN = /"(?:[^"]|"")*"|\{[^}]*\}|\b(\w+)![A-Z]+:[A-Z]+|\b[A-Z]\d+(?::[A-Z]\d+|#)?|,\s*(?=,)/g;

const plainNumber = (text) => text.replaceAll(",", "").replace("−", "-");
const isNumber = (text) => /^[-−]?\d[\d,]*(\.\d+)?%?$/.test(text);

function typed(text) {
  if (!isNumber(text)) return text === "" ? null : text;
  return text.endsWith("%") ? Number(`${plainNumber(text).slice(0, -1)}e-2`) : Number(plainNumber(text));
}

function sheetOf(name) {
  const lines = readFileSync(inProject("docs/data", SHEETS[name]), "utf8").trim().split(/\r?\n/);
  return lines.map((line) => line.split(",").map(typed));
}

/** A value with as many decimals as the page shows. */
function spellLike(shown, value) {
  if (typeof value !== "number" || !isNumber(shown)) return value instanceof Object ? value.code : String(value);
  const digits = /\.(\d+)/.exec(shown)?.[1].length ?? 0;
  const [scale, sign] = shown.endsWith("%") ? [100, "%"] : [1, ""];
  const format = { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay: "negative" };
  return (scale * value).toLocaleString("en", format).replace("-", "−") + sign;
}

const positionOf = (address) => [Number(address.slice(1)), address.charCodeAt(0)];

class Sheet {
  cells = new Map();
  spills = new Map();

  constructor(LEVY) {
    this.LEVY = LEVY;
  }

  write(address, rows) {
    const [top, left] = positionOf(address);
    this.spills.set(address, rows);
    rows.forEach((row, i) => row.forEach((cell, j) => this.cells.set(`${top + i} ${left + j}`, cell)));
  }

  read(reference) {
    if (reference.endsWith("#")) return this.spills.get(reference.slice(0, -1));
    const [[top, left], [bottom, right] = [top, left]] = reference.split(":").map(positionOf);
    const rowAt = (row) =>
      Array.from({ length: right - left + 1 }, (_, j) => this.cells.get(`${row} ${left + j}`) ?? null);
    return Array.from({ length: bottom - top + 1 }, (_, i) => rowAt(top + i));
  }

  async evaluate(formula) {
    const ranges = [];
    const script = formula.replace(TOKEN, (token, sheet) => {
      if (token.startsWith('"')) return JSON.stringify(token.slice(1, -1).replaceAll('""', '"'));
      if (token.startsWith("{")) return `[[${token.slice(1, -1).replaceAll(";", "], [")}]]`;
      if (token.startsWith(",")) return ", null";
      return `ranges[${ranges.push(sheet ? sheetOf(sheet) : this.read(token)) - 1}]`;
    });
    const VLOOKUP = async (name, rows, column) => [[(await rows).find(([label]) => label === name)[column - 1]]];
    return new Function("LEVY", "ranges", "VLOOKUP", "FALSE", `return ${script}`)(this.LEVY, ranges, VLOOKUP, false);
  }
}

const cellsOf = (line) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());

/** Each figure that the page shows, by line and column, beside what the formulas give for it. */
async function workedFigures(page, LEVY) {
  const lines = page.split(/\r?\n/);
  const sheet = new Sheet(LEVY);
  const figures = [];
  const add = (line, column, shown, value) => figures.push({ line, column, shown, found: spellLike(shown, value) });
  let isInBlock = false;
  for (const [line, text] of lines.entries()) {
    if (text.startsWith("```")) isInBlock = text === "```excel";
    const [, address = "Z99", formula, shown] =
      (isInBlock && /^(?:([A-Z]\d+): )?=(.*?)(?: +→ (.*))?$/.exec(text)) || [];
    if (formula) {
      const value = await sheet.evaluate(formula);
      const result = Array.isArray(value) ? value : [[value]];
      const [[first]] = result;
      if (first instanceof Object && !shown) throw new Error(`${text} gives ${first.message}`);
      sheet.write(address, result);
      shown?.split(" | ").forEach((one, column) => add(line, column, one, result[0][column]));
    }

    const [, input, output] = /in `([A-Z]\d+):[A-Z]\d+`:$|`([A-Z]\d+)` shows:$/.exec(text) ?? [];
    if (!input && !output) continue;
    const end = lines.findIndex((later, i) => i > line + 1 && !later.startsWith("|"));
    const rows = [...lines.keys()].slice(line + 2, end).filter((i) => i !== line + 3);
    if (input)
      sheet.write(
        input,
        rows.map((i) => cellsOf(lines[i]).map(typed)),
      );
    else {
      const labels = cellsOf(lines[rows[0]])[0] === "" ? 1 : 0;
      const result = sheet.read(`${output}#`);
      for (const [row, i] of rows.slice(labels).entries())
        for (const [column, cell] of cellsOf(lines[i]).entries())
          if (column >= labels) add(i, column, cell, result[row][column - labels]);
    }
  }
  return figures;
}

module.exports = { workedFigures };
