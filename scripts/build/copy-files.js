const { readFileSync } = require("node:fs");
const path = require("node:path");
const { Compilation, sources } = require("webpack");
const { withPolicy } = require("./with-policy");

const contentOf = (file) => (file.endsWith(".html") ? withPolicy(readFileSync(file, "utf8")) : readFileSync(file));

/** Copies files into the build, listed by the folder that they go to. Each page gets the security policy. */
module.exports = class CopyFilesPlugin {
  constructor(filesByFolder) {
    this.filesByFolder = filesByFolder;
  }

  apply(compiler) {
    const name = CopyFilesPlugin.name;
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      compilation.hooks.processAssets.tap({ name, stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () => {
        for (const [folder, files] of Object.entries(this.filesByFolder)) {
          for (const file of files.map((relative) => path.resolve(compiler.context, relative))) {
            compilation.fileDependencies.add(file);
            compilation.emitAsset(path.posix.join(folder, path.basename(file)), new sources.RawSource(contentOf(file)));
          }
        }
      });
    });
  }
};
