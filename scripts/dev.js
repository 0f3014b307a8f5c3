// `npm run dev`: serves the playground, and rebuilds it with source maps whenever a source changes.
const { serveFolder } = require("./serve/serve-folder");
const { command } = require("./setup/command");
const { installDependencies } = require("./setup/install-dependencies");
const { DIST } = require("./setup/paths");

const PORT = 3100;
const ANY_FREE_PORT = 0;

function withSourceMaps(rule) {
  return rule.loader === "ts-loader"
    ? { ...rule, options: { ...rule.options, compilerOptions: { sourceMap: true } } }
    : rule;
}

/** The pages' security policy forbids eval, which webpack's own source maps for development use. */
function forDevelopment(config) {
  const { SourceMapDevToolPlugin } = require("webpack");
  return {
    ...config,
    cache: { ...config.cache, name: `${config.name}-dev` },
    module: { rules: config.module.rules.map(withSourceMaps) },
    optimization: { ...config.optimization, minimize: false, concatenateModules: false },
    plugins: [
      ...(config.plugins ?? []),
      new SourceMapDevToolPlugin({ filename: "[file].map", exclude: /libraries|chunks/ }),
    ],
  };
}

command(async () => {
  installDependencies();
  const serve = (port) => serveFolder({ folder: DIST, home: "playground.html", port });
  const { origin } = await serve(PORT).catch(() => serve(ANY_FREE_PORT));
  console.log("Building…");
  require("webpack")(require("../webpack.config").map(forDevelopment)).watch({}, (error, stats) => {
    if (error || stats.hasErrors()) console.error(error?.message ?? stats.toString("errors-only"));
    else console.log(`Built at ${new Date().toLocaleTimeString()}. Open or reload ${origin}`);
  });
});
