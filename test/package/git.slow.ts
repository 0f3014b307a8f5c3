// `npm run test:git`. npm clones the last commit, installs every tool and builds, which takes minutes.
import { pathToFileURL } from "node:url";
import { inProject } from "../../scripts/setup/paths";
import { describeInstalled } from "./installed-package";

describeInstalled("a git URL", () => `git+${pathToFileURL(inProject())}`);
