// The words of volatility tables. They combine too freely for a list of whole headers.
import type { Cell } from "../../cells/cells";
import { fold } from "../../cells/words";
import { type Header, HEADERS, tokensOf, withoutSide } from "../chain-vocabulary";

export const TERMS = ["forward", "rate", "dividend", "discount"] as const;
/** What places a volatility, besides the spot. */
export type Term = (typeof TERMS)[number];

const LONGEST_LABEL = 60;
const pattern = (source: string): RegExp => new RegExp(fold(source));

const VOL = pattern(
  "^(imp(l|lied|lizite)?)?(vol(s|a|atilit[a-z]{1,3}|atilidade?)?|ivs?|ivols?|sigma|bsiv|(隐含)?波动率|(隱含)?波動率|ボラティリティ|(내재)?변동성)(implicit[ae])?$",
);
const VOL_FILLER =
  /^(mid|mark|market|mkt|black|bs|smv|last|settle(ment)?|close|option|opt|best|eod|pct|in)|(mid|mark|market|mkt|last|pct|percent|eod)$/g;
const MONEYNESS =
  /^((log|ln|fwd|forward|spot)*(moneyness|mny)(pct|fwd|forward|spot)?|(log|ln)?k(s|f)|(rel(ative)?|pct|log)strike|strike(pct|percent|spot|forward|fwd))$/;

const ABBREVIATIONS = new Map(
  Object.entries({ ivb: ["iv", "bid"], iva: ["iv", "ask"], ivm: ["iv", "mid"], σ: ["sigma"] }),
);

/** The letters of a label, run together. */
function lettersOf(cell: Cell | undefined): string {
  return typeof cell === "string" && cell.length <= LONGEST_LABEL ? fold(cell).replace(/\P{L}/gu, "") : "";
}

/** The part that a column plays in a table of volatilities: "IV" is its price, "Bid Vol" its bid, "Delta" its strike. */
export function readVolHeader(cell: Cell | undefined): Header | undefined {
  const letters = lettersOf(cell);
  if (letters === "") return undefined;
  if (/^impl(ied)?strike$|^strike$/.test(letters)) return { meaning: "strike", rank: 0 };
  if (MONEYNESS.test(letters)) return { meaning: "strike", rank: HEADERS.strike.length + 1 };
  if (/^(call|put|fwd|forward|spot)?(delta|δ)(call|put|pct)?$|^(pillar|quotetype)$/.test(letters))
    return { meaning: "strike", rank: HEADERS.strike.length + 2 };
  const { side, rest } = withoutSide(
    ABBREVIATIONS.get(letters) ?? tokensOf(String(cell).replace(/([a-z])([A-Z])/g, "$1 $2")),
  );
  const part = /bid|ask|offer/.exec(rest)?.[0] ?? "";
  const stem = rest.replace(part, "").replace(VOL_FILLER, "").replace(VOL_FILLER, "");
  if (!VOL.test(stem)) return undefined;
  // A bare "Vol" may be the volume, so any other word is preferred.
  const rank = (stem === "vol" ? 2 : 0) + (/mid|mark/.test(rest) ? 0 : 1);
  return { meaning: part === "" ? "price" : part === "bid" ? "bid" : "ask", rank, side };
}

export const CURRENCIES =
  "usd|eur|gbp|jpy|chf|aud|nzd|cad|sek|nok|dkk|cnh|cny|hkd|sgd|krw|twd|inr|brl|mxn|zar|try|pln|huf|czk|ils|rub|xau|xag";

const TERM_WORDS: Readonly<Record<Term | "spot", RegExp>> = {
  spot: /^(spot(price|rate|ref|level|fx)?|(fx|ref)spot|so?|underlying(price|level|last)?|(stock|index|ref|reference)(price|level))$/,
  forward: pattern(
    "^((imp(l|lied)?|atm|fx|outright)?(fwds?|forwards?|futures?)(price|rate|level|outright)?|f|outright|远期|先物)$",
  ),
  rate: pattern(
    `^(r|rd|rf|rfr|ir|riskfree|(${CURRENCIES})depo|(riskfree|rf|zero|dom|domestic|${CURRENCIES})?(interest|int|zero|depo|discount)?rates?|zins(satz)?|taux|tasso|(无风险)?利率|金利)(cc|cont|pa)?$`,
  ),
  dividend:
    /^(q|(imp(l|lied)?)?(div|dvd|dividends?)?(yield|yld)|(imp(l|lied)?)?(div|dvd|dividends?)(rate)?|for(eign)?(interest)?rate|dividende(nrendite)?)$/,
  discount: /^(df|discount(factors?)?)$/,
};

export function termOf(label: Cell | undefined): Term | "spot" | undefined {
  const letters = lettersOf(label).replace(/(in)?(pct|percent)$/, "");
  return letters === "" ? undefined : ([...TERMS, "spot"] as const).find((term) => TERM_WORDS[term].test(letters));
}

/**
 * The index of the label that gives each term. Of two rates, "rf" or that of a pair's first currency is the foreign
 * one; where nothing tells them apart, neither is taken.
 */
export function findTerms(labels: readonly (Cell | undefined)[], titles: string): Partial<Record<Term, number>> {
  const terms = labels.map(termOf);
  const rates = terms.flatMap((term, i) => (term === "rate" ? [i] : []));
  if (new Set(rates.map((i) => lettersOf(labels[i]))).size > 1) {
    const foreign = new RegExp(`\\b(${CURRENCIES})[-/ ]?(${CURRENCIES})`).exec(titles)?.[1] ?? "rf$";
    const second = rates.find((i) => new RegExp(`^(${foreign}|rf$)`).test(lettersOf(labels[i])));
    for (const i of rates) terms[i] = second === undefined ? undefined : i === second ? "dividend" : "rate";
  }
  return Object.fromEntries(TERMS.flatMap((term) => (terms.includes(term) ? [[term, terms.indexOf(term)]] : [])));
}

/** What folded titles say that a table holds. */
export const TITLE_WORDS = {
  vol: pattern(
    "\\b(vols?|volas?|volatili[a-z]+|ivs?|ivol|smile|skew)\\b|vol_?surf|波动率|波動率|ボラティリティ|변동성",
  ),
  price: /\b(calls?|puts?|options?|settlement|market|mid) (prices?|values?)\b|\bprices\b|\bpremi(ums?|a)\b/,
  /** Neither can be fitted. */
  other: /\b(local|normal|realized|realised|historical|forward) vol|\bvariances?\b/,
};
