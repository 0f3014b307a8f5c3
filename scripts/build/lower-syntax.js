const typescript = require("typescript");

const compilerOptions = { target: "ES2020", module: "ESNext", useDefineForClassFields: true };

/** A webpack loader for a package whose syntax is too new for the oldest Safari that we support. */
module.exports = (source) => typescript.transpileModule(source, { compilerOptions, fileName: "module.js" }).outputText;
