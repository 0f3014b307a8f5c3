const { Compilation, sources } = require("webpack");

/** Adds to the generated metadata what JSDoc cannot say. */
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
        // The generator takes "a matrix, or a promise of one" for a scalar.
        for (const entry of metadata.functions) entry.result = { dimensionality: "matrix" };
        compilation.updateAsset(this.asset, new sources.RawSource(JSON.stringify(metadata, null, 2)));
      });
    });
  }
};
