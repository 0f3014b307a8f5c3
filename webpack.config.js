const { readdirSync } = require("node:fs");
const path = require("node:path");
const MetadataPlugin = require("custom-functions-metadata-plugin");
const FinishMetadataPlugin = require("./scripts/build/finish-metadata");

const here = (...parts) => path.resolve(__dirname, ...parts);

/** Every file in this folder declares custom functions, and the metadata plugin registers them. */
const FORMULAS = here("src/functions/formulas");
const formulaFiles = readdirSync(FORMULAS).map((name) => path.join(FORMULAS, name));

function bundle(name, settings) {
  return {
    name,
    mode: "production",
    cache: { type: "filesystem", name, cacheDirectory: here(".cache/webpack"), buildDependencies: { c: [__filename] } },
    output: { path: here("dist"), filename: "[name].js" },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
        // fmin is a UMD file in a package that declares ES modules.
        { test: /fmin\.js$/, type: "javascript/auto", loader: here("scripts/build/repair-fmin.js") },
      ],
    },
    performance: false,
    stats: "errors-warnings",
    ...settings,
  };
}

module.exports = [
  bundle("functions", {
    entry: { functions: formulaFiles, worker: here("src/worker/thread.ts") },
    plugins: [
      new MetadataPlugin({ input: formulaFiles, output: "functions.json" }),
      new FinishMetadataPlugin("functions.json"),
    ],
  }),
];
