const { installDependencies } = require("./install-dependencies");
const { runTool, TO_STDERR } = require("./run");

/** Takes a fresh clone to a current build. Until it has run, a command may load only Node's own modules. */
function installAndBuild() {
  installDependencies();
  console.error("Building…");
  runTool("The build", "webpack/bin/webpack.js", [], TO_STDERR);
}

module.exports = { installAndBuild };
