const { Compilation, sources } = require("webpack");
const { referencePage } = require("../reference/reference-page");
const { LOCAL_ADDRESS } = require("../site/address");
const { withPolicy } = require("./with-policy");

const REFERENCE_PAGE = "functions.html";

/** Adds to the generated metadata what JSDoc cannot say, and writes the reference page from it. */
module.exports = class FinishMetadataPlugin {
  constructor(asset) {
    this.asset = asset;
  }

  apply(compiler) {
    const name = FinishMetadataPlugin.name;
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      compilation.hooks.processAssets.tap({ name, stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE }, (assets) => {
        if (!assets[this.asset]) return;
        const metadata = JSON.parse(assets[this.asset].source());
        // Otherwise one error cell anywhere in a range stops the whole call.
        metadata.allowErrorForDataTypeAny = true;
        for (const entry of metadata.functions) {
          // The generator takes "a matrix, or a promise of one" for a scalar.
          entry.result = { dimensionality: "matrix" };
          entry.helpUrl = `${LOCAL_ADDRESS}${REFERENCE_PAGE}#${entry.id}`;
        }
        compilation.emitAsset(REFERENCE_PAGE, new sources.RawSource(withPolicy(referencePage(metadata.functions))));
        compilation.updateAsset(this.asset, new sources.RawSource(JSON.stringify(metadata, null, 2)));
      });
    });
  }
};
