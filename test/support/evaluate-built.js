// Plain JavaScript, since test/surface/append.js runs it outside Jest.
const { readFileSync } = require("node:fs");
const { DATA } = require("../../scripts/reference/examples");
const { inProject } = require("../../scripts/setup/paths");
const { loadBuilt } = require("./load-built");

const readBuilt = (name) => readFileSync(inProject("dist", name), "utf8");
const { functions } = JSON.parse(readBuilt("functions.json"));
const LEVY = loadBuilt(readBuilt("functions.js"), functions);

/** The cells that a formula fills in the built add-in, on a sheet that holds the examples' data. An error rejects. */
function evaluateBuilt(formula) {
  const script = formula.replace(/\b[A-Z]\d+:[A-Z]\d+\b/g, (range) => JSON.stringify(DATA[range].rows));
  return new Function("LEVY", `return ${script}`)(LEVY);
}

module.exports = { evaluateBuilt, functions };
