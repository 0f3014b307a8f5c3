export { mapInSteps } from "../core/in-steps";
export { finish, type Progress, stage, type Steps } from "../core/steps";
