/** A table as a sheet holds it, row by row. A date is text, such as "2025-06-20", or an Excel serial. */
export type Rows = readonly (readonly (number | string | boolean | null | undefined)[])[];

/** By name. The ATS family has lists, with one value for each expiry. */
export type ModelParameters = Record<string, number | number[]>;

/** Text such as "2025-06-20", or an Excel serial. */
export type Day = string | number;

/** A date, a tenor such as "3m", or a number of years. */
export type Time = string | number;

export type GreekName = "delta" | "gamma" | "theta" | "rho" | "vega" | "vanna" | "volga";
