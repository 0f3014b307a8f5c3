export { clamp } from "../numerics/clamp";
export { normalCdf, normalDensity } from "../numerics/normal";
