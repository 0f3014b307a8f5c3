/** Options by key, as typed. The engine reads and checks them, as it does for a formula. */
export type TypedOptions = Readonly<Record<string, string>>;

export interface OptionField {
  readonly key: string;
  readonly label: string;
  /** What applies while the field is blank. */
  readonly fallback?: string;
  readonly hint?: string;
  /** Values, with the words that stand for them. Without these the field takes text. */
  readonly choices?: readonly (readonly [value: string, text: string])[];
  /** It takes several lines, across the whole width. */
  readonly isList?: boolean;
  /** The step or page that shows it. */
  readonly place?: string;
}
