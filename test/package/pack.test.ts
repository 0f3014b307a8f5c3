import path from "node:path";
import { inProject } from "../../scripts/setup/paths";
import { describeInstalled, output } from "./installed-package";

// Packing would build again, under the tests that are reading the build.
describeInstalled("npm pack", (project) =>
  path.join(project, output(inProject(), "npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", project)),
);
