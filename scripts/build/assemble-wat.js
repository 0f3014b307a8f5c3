const { execFileSync } = require("node:child_process");

/** A module whose export is the binary's bytes. They travel inside the script, which has to be self-contained. */
function assemble(file) {
  // wabt's own API is asynchronous, which a Jest transformer cannot be.
  const binary = execFileSync(process.execPath, [require.resolve("wabt/bin/wat2wasm"), file, "--output=-"]);
  return `module.exports = new Uint8Array([${binary.join()}]);`;
}

// A webpack loader and a Jest transformer in one.
module.exports = function load() {
  return assemble(this.resourcePath);
};
module.exports.process = (_source, file) => ({ code: assemble(file) });
