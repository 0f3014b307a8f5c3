export { EXOTIC_OPTIONS, SIMULATION_OPTIONS } from "../io/contracts/path-options";
export { simulate, type Simulation } from "../simulation/simulate";
