const { readFileSync } = require("node:fs");
const path = require("node:path");
const { Compilation, sources } = require("webpack");

const RELATIVE_IMPORT = /from "(\.[^"]*)"/g;

/** The type declarations of a file and of all that they refer to, by source file. Each is read alone, which is quick. */
function declarationsFrom(entry) {
  const typescript = require("typescript");
  const found = new Map([[entry, ""]]);
  for (const file of found.keys()) {
    const { outputText } = typescript.transpileDeclaration(readFileSync(file, "utf8"), { fileName: file });
    found.set(file, outputText);
    for (const [, target] of outputText.matchAll(RELATIVE_IMPORT)) {
      const imported = path.resolve(path.dirname(file), `${target}.ts`);
      if (!found.has(imported)) found.set(imported, "");
    }
  }
  return found;
}

/** Writes the .d.ts files of an entry point beside its bundle. */
module.exports = class DeclarationsPlugin {
  constructor(entry) {
    this.entry = entry;
  }

  apply(compiler) {
    const name = DeclarationsPlugin.name;
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      compilation.hooks.processAssets.tap({ name, stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () => {
        for (const [file, text] of declarationsFrom(this.entry)) {
          const asset = path.relative(path.dirname(this.entry), file).replace(/\.ts$/, ".d.ts");
          compilation.emitAsset(asset, new sources.RawSource(text));
        }
      });
    });
  }
};
