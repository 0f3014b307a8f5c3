const { CONVENTIONS } = require("./conventions");
const { DATA, EXAMPLES, TOLERANCE } = require("./examples");

const TITLE = "Functions";
const DATA_HEADING = "Data for the examples";
const DATA_NOTE = "To try an example that refers to cells, put these tables at the addresses given.";

function argumentName({ name, optional, repeating }) {
  return repeating ? `${name}…` : optional ? `[${name}]` : name;
}

/** A number is shown to the digits that the test of the example vouches for, or with its tolerance where that is wide. */
function spellValue(expected, tolerance) {
  if (typeof expected === "string") return `\`${expected}\``;
  const decimals = Math.ceil(-Math.log10(tolerance));
  const rounded = (places) => String(Number(expected.toFixed(places))).replace("-", "−");
  return tolerance > 0.01 ? `${rounded(decimals)} ± ${tolerance}` : rounded(decimals - 1);
}

function spellExample({ formula, shows, cell = [], expected, tolerance = TOLERANCE, source }) {
  const place = cell.length > 0 ? ` (row ${cell.join(", column ")})` : "";
  return {
    formula: `=${formula}`,
    outcome: `${shows}${place} is ${spellValue(expected, tolerance)}. Checked against ${source}.`,
    usesData: Object.keys(DATA).some((range) => formula.includes(range)),
  };
}

/** What the reference says of the entries of functions.json, in any format. Backticks are its only markup. */
function referenceContent(functions) {
  const entries = functions.map(({ id, description, parameters }) => ({
    id,
    signature: `LEVY.${id}(${parameters.map(argumentName).join(", ")})`,
    description,
    argumentRows: [["Argument", "Meaning"], ...parameters.map((one) => [`\`${argumentName(one)}\``, one.description])],
    example: EXAMPLES[id] && spellExample(EXAMPLES[id]),
  }));
  return {
    title: TITLE,
    conventions: Object.entries(CONVENTIONS),
    entries: entries.sort((a, b) => a.id.localeCompare(b.id, "en")),
    data: {
      heading: DATA_HEADING,
      note: DATA_NOTE,
      tables: Object.entries(DATA).map(([range, { title, rows }]) => ({ caption: `\`${range}\`. ${title}.`, rows })),
    },
  };
}

module.exports = { argumentName, referenceContent };
