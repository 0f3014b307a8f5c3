const { existsSync } = require("node:fs");
const { installAndBuild } = require("./install-and-build");
const { DIST, inProject } = require("./paths");

/** An installed package has the build but not its sources. */
const isCheckout = () => existsSync(inProject("webpack.config.js"));

/** The folder of the build, which a checkout first brings up to date. */
function currentBuild() {
  if (isCheckout()) installAndBuild();
  else if (!existsSync(DIST)) throw new Error("This copy has no build. Install it again, without --ignore-scripts.");
  return DIST;
}

module.exports = { currentBuild };
