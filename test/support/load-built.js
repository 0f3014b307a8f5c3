/** Runs the built script, and gives its functions by id. It uses nothing outside itself, so other engines can run it. */
function loadBuilt(script, functions) {
  const implementations = {};
  new Function("CustomFunctions", script)({
    associate: (id, implementation) => void (implementations[id] = implementation),
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    Error: class extends Error {
      constructor(code, message) {
        super(message);
        this.code = code;
      }
    },
  });

  const asMatrix = (value) => (value === undefined || value === null ? null : Array.isArray(value) ? value : [[value]]);

  async function call({ id, parameters }, given) {
    const values = (await Promise.all(given)).map(asMatrix);
    const received = parameters.map(({ repeating }, i) => (repeating ? values.slice(i) : (values[i] ?? null)));
    return implementations[id](...received, {});
  }

  return Object.fromEntries(functions.map((entry) => [entry.id, (...given) => call(entry, given)]));
}

module.exports = { loadBuilt };
