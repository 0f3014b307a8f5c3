import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { DIST } from "../../scripts/setup/paths";

export { DIST };

export function checkBuilt(name: string) {
  if (!existsSync(path.join(DIST, name))) throw new Error(`dist/${name} is missing. Run \`npm run build\` first.`);
}

export function readBuilt(name: string): string {
  checkBuilt(name);
  return readFileSync(path.join(DIST, name), "utf8");
}
