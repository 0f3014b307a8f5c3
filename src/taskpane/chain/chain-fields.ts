// The chain options that have a field, by the step that shows them.
import { COLUMN_ROLES, type ColumnRole, DEFAULT_SETTINGS } from "../../engine/services/chains";
import { DATE_ORDERS } from "../../engine/services/dates";
import type { OptionField } from "../components/option-field";
import { capitalised } from "../format";
import { CARRY_FIELDS, DELTA_FIELDS, TABLE_FIELDS } from "./vol-fields";

const AUTOMATIC = "Automatic";
export const NO_COLUMN = "none";

export const MAIN_FIELDS: readonly OptionField[] = [
  { key: "valuationDate", label: "Valuation date", fallback: "yyyy-mm-dd" },
  { key: "spot", label: "Spot", fallback: "Optional" },
  { key: "quoteDate", label: "Quote date", fallback: "Choose one" },
  { key: "underlying", label: "Underlying", fallback: "Choose one" },
  { key: "root", label: "Root", fallback: "Best per expiry" },
];

export const EXERCISE_FIELD: OptionField = {
  key: "exercise",
  label: "Exercise",
  fallback: AUTOMATIC,
  choices: [
    ["european", "European"],
    ["american", "American"],
  ],
};

export const RARE_FIELDS: readonly OptionField[] = [
  { key: "expiry", label: "Expiry of every row", fallback: "From the chain" },
  {
    key: "expiryDay",
    label: "Day of a month's expiry",
    fallback: "From the chain",
    choices: [
      "thirdFriday",
      "thirdWednesday",
      "secondFriday",
      "secondThursday",
      "fourthWednesday",
      "lastTuesday",
      "lastThursday",
      "lastFriday",
    ].map((day) => [day, capitalised(day.replace(/[A-Z]/, " $&"))]),
  },
  {
    key: "type",
    label: "Type of every row",
    fallback: "From the chain",
    choices: [
      ["call", "Call"],
      ["put", "Put"],
    ],
  },
  {
    key: "dateOrder",
    label: "Order in dates",
    fallback: AUTOMATIC,
    choices: DATE_ORDERS.map((order) => [order, [...order].join("-").toUpperCase()]),
  },
  {
    key: "decimal",
    label: "Decimal mark",
    fallback: AUTOMATIC,
    choices: [
      ["point", "Point"],
      ["comma", "Comma"],
    ],
  },
  { key: "strikeDivisor", label: "Divide strikes by", fallback: AUTOMATIC },
  {
    key: "priceUnit",
    label: "Prices are in",
    fallback: AUTOMATIC,
    choices: [
      ["cash", "Cash"],
      ["coin", "Coin"],
    ],
  },
  {
    key: "underlyingType",
    label: "Options are on",
    fallback: AUTOMATIC,
    choices: [
      ["spot", "One asset"],
      ["future", "Futures"],
    ],
  },
  ...TABLE_FIELDS,
  { key: "headerRow", label: "Header row, 0 for none", fallback: AUTOMATIC },
];

const THRESHOLD_LABELS = {
  minPrice: "Min price",
  maxSpread: "Max spread ÷ ask",
  minDelta: "Min delta",
  maxDelta: "Max delta",
  minDays: "Min days",
  maxDays: "Max days",
  minStrike: "Min strike",
  maxStrike: "Max strike",
  minStrikes: "Min strikes per expiry",
} as const;

/** Some defaults depend on the chain, and its own settings have them. */
export function thresholdFields(settings = DEFAULT_SETTINGS): OptionField[] {
  return Object.entries(THRESHOLD_LABELS).map(([key, label]) => {
    const value = settings[key as keyof typeof THRESHOLD_LABELS];
    return { key, label, fallback: value === Infinity || value === 0 ? "No limit" : String(value) };
  });
}

export const FORWARD_FIELDS: readonly OptionField[] = [
  {
    key: "regression",
    label: "Regression",
    choices: [
      ["robust", "Robust"],
      ["ols", "Least squares"],
    ],
  },
  {
    key: "forward",
    label: "Forward from",
    choices: [
      ["parity", "Parity"],
      ["smile", "Smile continuity"],
    ],
  },
  { key: "rate", label: "Rate", fallback: "From parity" },
  { key: "dividend", label: "Dividend yield", fallback: "From parity" },
  {
    key: "cashDividends",
    label: "Cash dividends",
    fallback: "None. For example: 2025-03-21 1.70",
    hint: "Type or paste an ex-date and an amount to a line.",
    isList: true,
  },
];

export const METHOD_FIELDS: readonly OptionField[] = [
  {
    key: "objective",
    label: "Minimise the error in",
    choices: [
      ["auto", "What suits each model"],
      ["price", "Price"],
      ["vol", "Volatility"],
      ["spread", "Spreads"],
    ],
  },
  {
    key: "optimizer",
    label: "Optimizer",
    choices: [
      ["levenberg-marquardt", "Levenberg–Marquardt"],
      ["nelder-mead", "Nelder–Mead"],
    ],
  },
];

/** "callBid" as "Call bid". */
export const roleInWords = (role: ColumnRole): string => capitalised(role.replace(/[A-Z]/g, " $&").toLowerCase());
export const keyOfRole = (role: ColumnRole): string => `${role}Column`;

const COLUMN_FIELDS = COLUMN_ROLES.map((role): OptionField => ({
  key: keyOfRole(role),
  label: roleInWords(role),
  choices: [[NO_COLUMN, "Not used"]],
}));

export const CHAIN_FIELDS: readonly OptionField[] = Object.entries({
  Chain: [...MAIN_FIELDS, EXERCISE_FIELD, ...DELTA_FIELDS, ...RARE_FIELDS, ...COLUMN_FIELDS],
  Filter: thresholdFields(),
  Forwards: FORWARD_FIELDS,
  Calibrate: METHOD_FIELDS,
}).flatMap(([place, fields]) => fields.map((field) => ({ ...field, place })));

/** For a table of volatilities, the first step has the rate and the yield too. */
export const VOL_TABLE_FIELDS: readonly OptionField[] = CHAIN_FIELDS.map((field) =>
  CARRY_FIELDS.some(({ key }) => key === field.key) ? { ...field, place: "Chain" } : field,
);
