const { existsSync, readdirSync, rmSync } = require("node:fs");
const path = require("node:path");
const { buildUnlessCurrent } = require("./build-stamp");
const { installDependencies } = require("./install-dependencies");
const { DIST, inProject } = require("./paths");
const { runTool, TO_STDERR } = require("./run");

/** Takes a fresh clone to a current build. Until it has run, a command may load only Node's own modules. */
function installAndBuild() {
  installDependencies();
  buildUnlessCurrent(inProject(), () => {
    console.error("Building…");
    // A development build leaves source maps, which must not reach a site.
    for (const name of existsSync(DIST) ? readdirSync(DIST) : [])
      if (name.endsWith(".map")) rmSync(path.join(DIST, name));
    runTool("The build", "webpack/bin/webpack.js", [], TO_STDERR);
  });
}

module.exports = { installAndBuild };
