// fmin 0.0.4 never declares the counter of Nelder–Mead's shrink step, so that step throws.
const FAULT = "for (i = 1; i < simplex.length; ++i)";

function repair(source) {
  if (!source.includes(FAULT)) throw new Error("fmin has changed: check whether its repair is still needed.");
  return source.replace(FAULT, FAULT.replace("(i", "(let i"));
}

// A webpack loader and a Jest transformer in one.
module.exports = Object.assign(repair, { process: (source) => ({ code: repair(source) }) });
