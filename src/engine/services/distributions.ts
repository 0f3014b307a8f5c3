export { cdf, distributionOf, moments, type Moments, pdf, quantile } from "../risk/distribution";
export { jumpDensity } from "../risk/jump-density";
export { type JumpPeriod, jumpPeriods, type JumpPeriods } from "../risk/jump-periods";
export { conditionalValueAtRisk, type Loss, valueAtRisk } from "../risk/value-at-risk";
