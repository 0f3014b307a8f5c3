// Read from the build as a user meets it, so that rearranging the sources cannot hide a change.
const { readFileSync } = require("node:fs");
const { COMMANDS } = require("../../scripts/commands/commands");
const { DATA, EXAMPLES } = require("../../scripts/reference/examples");
const { argumentName } = require("../../scripts/reference/reference-content");
const { inProject } = require("../../scripts/setup/paths");
const { evaluateBuilt, functions } = require("../support/evaluate-built");

const engine = require(inProject("lib"));
const { bin } = require(inProject("package.json"));

const BS = "BS(sigma=0.2)";
const UNKNOWN = "unheardOf=1";
const METHODS = ["carr-madan", "lewis", "frft", "newton-cotes"];

/** Calls with an unknown key, whose error lists the known ones. */
const OPTION_PROBES = {
  CHAIN: `LEVY.CHAIN(A1:E8, null, "${UNKNOWN}")`,
  FORWARDS: `LEVY.FORWARDS(A1:E8, null, "${UNKNOWN}")`,
  CALIBRATE: `LEVY.CALIBRATE("BS", A1:E8, null, "${UNKNOWN}")`,
  SIMULATE: `LEVY.SIMULATE("${BS}", 100, 1, 1, 1, 0, 0, "${UNKNOWN}")`,
  EXOTIC: `LEVY.EXOTIC("${BS}", "asian call", 100, 100, 1, 0, 0, "${UNKNOWN}")`,
  "an exotic payoff": `LEVY.EXOTIC("${BS}", "down-and-out put(${UNKNOWN})", 100, 100, 1, 0)`,
  VEGAS: `LEVY.VEGAS(G1:J2, "${BS}", A1:E8, null, "${UNKNOWN}")`,
  HEDGE: `LEVY.HEDGE(G1:J2, G4:I5, "${BS}", A1:E8, null, "${UNKNOWN}")`,
  SURFACE: `LEVY.SURFACE("BS", A1:E8, null, "${UNKNOWN}")`,
  ...Object.fromEntries(METHODS.map((name) => [name, `LEVY.CALL("${BS}", 100, 100, 1, 0, 0, "${name}(${UNKNOWN})")`])),
};

const resultOf = (id) => evaluateBuilt(EXAMPLES[id].formula);
const labelsOf = (rows) => rows.map(([label]) => label);

async function keysListedBy(probe) {
  const message = await Promise.resolve()
    .then(probe)
    .then(String, (error) => error.message);
  const list = /unknown option; use (.*)\.$/.exec(message);
  if (!list) throw new Error(`Expected a list of the known options, but got: ${message}`);
  return list[1].split(", ");
}

async function resultLayouts() {
  const layouts = {};
  for (const id of ["PARAMS", "MOMENTS", "FIT", "CALIBRATE", "VEGAS"])
    layouts[`rows of ${id}`] = labelsOf(await resultOf(id));
  for (const id of ["MODELS", "CHAIN", "FORWARDS", "HEDGE", "BOOK"])
    layouts[`columns of ${id}`] = (await resultOf(id))[0];
  const hedge = await resultOf("HEDGE");
  layouts["rows of HEDGE below the trades"] = labelsOf(hedge).filter((label, i) => i > 0 && typeof label === "string");
  layouts["columns of HEDGE's risks"] = hedge.find(([label]) => label === "risk");
  return layouts;
}

/** By family: its parameters in positional order, and the canonical text of a model of it. */
async function modelLayouts(stored) {
  const [, ...rows] = await resultOf("MODELS");
  const layouts = {};
  for (const [name, , parameter, , , example] of rows) {
    (layouts[`parameters of ${name}`] ??= []).push(parameter);
    // Once stored, the text must keep reading back as itself, whatever example the catalogue shows.
    const [text] = stored[`text of ${name}`] ?? [example];
    layouts[`text of ${name}`] = [(await evaluateBuilt(`LEVY.PARAMS(${JSON.stringify(text)})`))[0][1]];
  }
  return layouts;
}

/** Market text with every field. Once stored, it must keep reading back as itself. */
const MARKET =
  'MARKET(warning="A ""doubt"", (kept).", date=2025-01-02, spot=100, insideSpread=0.9, volRMSE=0.002, RMSE=0.05, ' +
  "MAPE=0.01, exercise=american, rate=[2025-04-03:0.04 1.5:0.05], dividend=0.01, cashDividends=[2025-04-03:2], " +
  "model=NIG(sigma=0.2, nu=0.3, theta=-0.15, volScale=1.25))";

async function marketLayouts(stored) {
  const text = JSON.stringify((stored["text of a market"] ?? [MARKET])[0]);
  return {
    "text of a market": (await evaluateBuilt(`LEVY.MOVE(${text})`))[0],
    "rows of PARAMS for a market": labelsOf(await evaluateBuilt(`LEVY.PARAMS(${text})`)),
  };
}

async function engineNames() {
  const chain = DATA["A1:E8"].rows;
  const calibration = engine.calibrate("BS", chain);
  const returns = (await resultOf("RETURNS")).flat();
  const unknown = { unheardOf: 1 };
  const declarations = readFileSync(inProject("lib/index.d.ts"), "utf8");
  return {
    exports: Object.keys(engine),
    "exported types": [...declarations.matchAll(/export (?:type )?\{([^}]*)\}/g)]
      .flatMap(([, names]) => names.match(/\w+/g))
      .filter((name) => name !== "type" && !(name in engine)),
    "keys of price()": await keysListedBy(() => engine.price(BS, unknown)),
    "keys of calibrate()": await keysListedBy(() => engine.calibrate("BS", chain, unknown)),
    "keys of fit()": await keysListedBy(() => engine.fit("BS", returns, unknown)),
    "keys of simulate()": await keysListedBy(() => engine.simulate(BS, unknown)),
    "fields of a Calibration": Object.keys(calibration),
    "fields of a CalibratedQuote": Object.keys(calibration.quotes[0]),
    "fields of a Fit": Object.keys(engine.fit("BS", returns)),
  };
}

/** What workbooks and programs depend on: `lists`, whose order counts, and `sets`, whose order does not. */
async function currentSurface(stored) {
  const signatures = functions.map(({ id, parameters }) => [`arguments of ${id}`, parameters.map(argumentName)]);
  const manifest = readFileSync(inProject("dist/manifest.xml"), "utf8");
  const lists = {
    ...Object.fromEntries(signatures),
    ...(await resultLayouts()),
    ...(await modelLayouts(stored.lists)),
    ...(await marketLayouts(stored.lists)),
  };
  const sets = {
    "add-in's id": [/<Id>(.*)<\/Id>/.exec(manifest)[1]],
    programs: Object.keys(bin),
    commands: Object.entries(COMMANDS).flatMap(([name, { options }]) => [
      name,
      ...Object.keys(options).map((option) => `${name} --${option}`),
    ]),
    ...(await engineNames()),
  };
  for (const [name, formula] of Object.entries(OPTION_PROBES))
    sets[`options of ${name}`] = await keysListedBy(() => evaluateBuilt(formula));
  return { lists, sets };
}

module.exports = { currentSurface };
