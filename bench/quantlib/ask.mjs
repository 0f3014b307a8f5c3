import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

const source = fileURLToPath(new URL("peer.cpp", import.meta.url));
const binary = fileURLToPath(new URL("../../.cache/bench/quantlib-peer", import.meta.url));

function compile() {
  if (statSync(binary, { throwIfNoEntry: false })?.mtimeMs > statSync(source).mtimeMs) return true;
  mkdirSync(dirname(binary), { recursive: true });
  return spawnSync(process.env.CXX ?? "g++", ["-O2", "-std=c++17", source, "-o", binary, "-lQuantLib"]).status === 0;
}

const run = (words) => execFileSync(binary, { input: words.flat(Infinity).join(" "), encoding: "utf8" }).trim();

/** Undefined where there is no C++ compiler or no QuantLib. */
export const quantLibVersion = compile() ? run(["version"]) : undefined;

/** Each engine's answer to one task of peer.cpp, fastest first. */
export function askQuantLib(...words) {
  if (!quantLibVersion) return [];
  const rows = run(words)
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t"));
  return rows
    .map(([engine, time, ...results]) => ({ engine, time: Number(time), results: results.map(Number) }))
    .sort((a, b) => a.time - b.time);
}
