/** The jobs that read chains and price histories. */
export const CHAIN_JOBS = {};
