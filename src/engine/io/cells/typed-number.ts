const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const DASHES = /[\u2010-\u2015\u2212]/g;
/** "1,250" is a thousand and a quarter in London and one and a quarter in Milan. */
const AMBIGUOUS_COMMA = /^[-+]?[1-9]\d{0,2},\d{3}$/;
const GROUPED = /^[-+]?\d{1,3}(,\d{3})+\.\d*$/;

/**
 * One number as a person types it: "0.05", "5%", "−1e-3", "0,05", "1,250.50". Gives undefined for anything
 * else, and for a comma that could be either mark unless `commaIsDecimal` settles it.
 */
export function readTypedNumber(typed: string, commaIsDecimal = false): number | undefined {
  let text = typed.trim().replace(DASHES, "-");
  const isPercent = text.endsWith("%");
  if (isPercent) text = text.slice(0, -1).trimEnd();
  if (GROUPED.test(text)) text = text.replaceAll(",", "");
  else if (commaIsDecimal || !AMBIGUOUS_COMMA.test(text)) text = text.replace(",", ".");
  if (text.length > 400 || !DECIMAL.test(text)) return undefined;

  // Moving the exponent makes 1.1% the same double as 0.011, which dividing by 100 does not.
  const [digits, exponent = "0"] = text.toLowerCase().split("e");
  const value = Number(isPercent ? `${digits}e${Number(exponent) - 2}` : text);
  return Number.isFinite(value) ? value : undefined;
}
