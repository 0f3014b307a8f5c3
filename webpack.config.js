const { createHash } = require("node:crypto");
const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const MetadataPlugin = require("custom-functions-metadata-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const CopyFilesPlugin = require("./scripts/build/copy-files");
const DeclarationsPlugin = require("./scripts/build/declarations");
const FinishMetadataPlugin = require("./scripts/build/finish-metadata");

const here = (...parts) => path.resolve(__dirname, ...parts);

/** Every file in this folder declares custom functions, and the metadata plugin registers them. */
const FORMULAS = here("src/functions/formulas");
const formulaFiles = readdirSync(FORMULAS).map((name) => path.join(FORMULAS, name));

const ENGINE = here("src/engine/index.ts");

const icons = readdirSync(here("assets"))
  .filter((name) => name.startsWith("icon-"))
  .map((name) => here("assets", name));

const digest = (files) =>
  files.reduce((hash, file) => hash.update(readFileSync(file)), createHash("sha256")).digest("hex");

/** The cache is dropped when the build's own set-up changes, or one of `alsoDependsOn`. */
function bundle(name, { optimization, ...settings }, alsoDependsOn = []) {
  return {
    name,
    mode: "production",
    context: here(),
    cache: {
      type: "filesystem",
      name,
      cacheDirectory: here(".cache/webpack"),
      buildDependencies: { config: [__filename] },
      version: digest([here("tsconfig.json"), here("package-lock.json"), ...alsoDependsOn]),
    },
    // By content, since a checkout or a copy can leave a changed file with its old time.
    snapshot: { module: { hash: true, timestamp: false } },
    output: { path: here("dist"), filename: "[name].js", chunkFilename: `chunks/${name}-[id].js` },
    resolve: {
      extensions: [".ts", ".tsx", ".js"],
      // Its main file is one CommonJS bundle, from which nothing unused can be left out.
      alias: { "ml-matrix$": here("node_modules/ml-matrix/src/index.js") },
    },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
        { test: /\.wat$/, loader: here("scripts/build/assemble-wat.js") },
        // fmin is a UMD file in a package that declares ES modules.
        { test: /fmin\.js$/, type: "javascript/auto", loader: here("scripts/build/repair-fmin.js") },
        // Fluent's focus manager has a class with a static block, which fails the pane's parse before Safari 16.4.
        { test: /node_modules[\\/]tabster[\\/].*\.js$/, loader: here("scripts/build/lower-syntax.js") },
      ],
    },
    // webpack's own minifier miscompiles React: the pane comes out blank.
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify })], ...optimization },
    performance: false,
    stats: "errors-warnings",
    ...settings,
  };
}

/** Packages get a file of their own, so that a change to our code does not have them processed again. */
const librariesIn = (name) => ({ cacheGroups: { libraries: { test: /node_modules/, name, chunks: "initial" } } });

/** With one root, webpack merges the engine into one scope. That is smaller, and saves a lookup on every call. */
function importing(files) {
  const source = files.map((file) => `import ${JSON.stringify(file)};`).join("");
  return `data:text/javascript;base64,${Buffer.from(source).toString("base64")}`;
}

module.exports = [
  bundle(
    "functions",
    {
      entry: { functions: importing(formulaFiles) },
      plugins: [
        new MetadataPlugin({ input: formulaFiles, output: "functions.json" }),
        new FinishMetadataPlugin("functions.json"),
      ],
    },
    // A mistake in one file's JSDoc leaves the functions of every file unregistered, which must not be cached.
    formulaFiles,
  ),
  // Built apart for the same reason, since modules that two bundles share are not merged.
  bundle("worker", { entry: { worker: here("src/worker/thread.ts") } }),
  bundle("pane", {
    entry: {
      loader: here("src/taskpane/excel/loader.ts"),
      taskpane: here("src/taskpane/excel/main.ts"),
      "playground-pane": here("src/playground/pane.ts"),
    },
    optimization: { splitChunks: librariesIn("pane-libraries") },
    plugins: [
      new CopyFilesPlugin({
        ".": ["manifest.xml", "src/taskpane/excel/taskpane.html", "src/playground/playground-pane.html"],
        assets: icons,
      }),
    ],
  }),
  bundle("playground", {
    entry: { playground: here("src/playground/main.ts") },
    // Univer is large and only served from this machine, so optimising it would just slow the build.
    mode: "none",
    optimization: { nodeEnv: "production", sideEffects: true, splitChunks: librariesIn("playground-libraries") },
    plugins: [new CopyFilesPlugin({ ".": ["src/playground/playground.html"] })],
  }),
  // One CommonJS file serves `import` too, so a program that uses both sees one copy of each error class.
  bundle("engine", {
    entry: { index: ENGINE },
    output: { path: here("lib"), library: { type: "commonjs-static" }, clean: true },
    optimization: { minimize: false },
    plugins: [new DeclarationsPlugin(ENGINE)],
  }),
];
