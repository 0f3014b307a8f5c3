/** The jobs that fit models to returns. */
export const FIT_JOBS = {};
