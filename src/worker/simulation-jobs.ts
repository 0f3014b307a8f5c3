/** The jobs that simulate paths. */
export const SIMULATION_JOBS = {};
