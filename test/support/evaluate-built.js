// Plain JavaScript, since test/surface/append.js runs it outside Jest.
const { readFileSync } = require("node:fs");
const { DATA } = require("../../scripts/reference/examples");
const { inProject } = require("../../scripts/setup/paths");

const readBuilt = (name) => readFileSync(inProject("dist", name), "utf8");
const { functions } = JSON.parse(readBuilt("functions.json"));

const implementations = {};
new Function("CustomFunctions", readBuilt("functions.js"))({
  associate: (id, implementation) => void (implementations[id] = implementation),
  ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
  Error: class extends Error {
    constructor(code, message) {
      super(message);
      this.code = code;
    }
  },
});

const asMatrix = (value) => (value === undefined ? null : Array.isArray(value) ? value : [[value]]);

async function call({ id, parameters }, given) {
  const values = (await Promise.all(given)).map(asMatrix);
  const received = parameters.map(({ repeating }, i) => (repeating ? values.slice(i) : (values[i] ?? null)));
  return implementations[id](...received, {});
}

const LEVY = Object.fromEntries(functions.map((entry) => [entry.id, (...given) => call(entry, given)]));

/** The cells that a formula fills in the built add-in, on a sheet that holds the examples' data. An error rejects. */
function evaluateBuilt(formula) {
  const script = formula.replace(/\b[A-Z]\d+:[A-Z]\d+\b/g, (range) => JSON.stringify(DATA[range].rows));
  return new Function("LEVY", `return ${script}`)(LEVY);
}

module.exports = { evaluateBuilt, functions };
