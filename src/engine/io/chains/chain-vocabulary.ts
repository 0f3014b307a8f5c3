import type { OptionType } from "../../instruments/payoff";
import type { Cell } from "../cells/cells";
import { fold, words } from "../cells/words";

/**
 * Headers, folded and without spaces or marks, in English, German, French, Italian, Spanish, Portuguese and Dutch.
 * An earlier word is preferred. A header must match as a whole, so that "Bid Size" and "Bid IV" mean nothing.
 */
export const HEADERS = {
  expiry:
    words(`expiry expiration expirationdate expirydate expdate exdate expiredate expirdate expirydt xprydt exp expires
    expire maturity maturitydate matdt xprtndt expiredt contractdate contractmonth expirymonth expirationtimestamp expireunix expirytime expirationtime lasttradedateorcontractmonth
    verfall verfallstag verfalltag verfallsdatum verfalldatum verfallstermin falligkeit faelligkeit laufzeit
    echeance datedecheance dateecheance datedexpiration maturite scadenza datascadenza datadiscadenza
    vencimiento fechadevencimiento fechavencimiento vencimento datadevencimento expiratie expiratiedatum vervaldatum afloopdatum`),
  type: words(`type optiontype cpflag callput putcall cp pc callorput putorcall right optiontyp optntp opttype flag kind side
    contracttype putcallindicator putcallind iscall isput typ art optionstyp optionsart typedoption sens tipo tipodeopcion tipoopzione soort`),
  strike: words(`strike strikes strikepr strk exrc exerciseprice k basispreis basis ausubungspreis ausuebungspreis
    prixdexercice prixexercice exercice prezzodiesercizio prezzoesercizio esercizio base preciodeejercicio precioejercicio
    ejercicio precodeexercicio exercicio uitoefenprijs`),
  bid: words(`bid buy geld geldkurs achat acheteur demande denaro acquisto compra demanda bied biedprijs biedkoers`),
  ask: words(
    `ask offer sell brief briefkurs vente vendeur offre lettera vendita venta oferta venda laat laatprijs laatkoers`,
  ),
  price:
    words(`bidask bidoffer geldbrief mid midpoint mark midmarket price premium settlement settle settlepr sttlmpric dailysettlement dailysettlem dsettle settl last
    lastsale lasttraded ltp close closing value mitte mittelkurs preis pramie praemie abrechnungspreis letzter letzterkurs
    letzterpreis kurs schlusskurs milieu prix prime compensation dernier dern cours prezzo premio ultimo precio prima preco
    prijs laatste`),
  symbol:
    words(`symbol ticker tckrsymb sym contractsymbol contract contractname instrument instrumentname security name description
    code product simbolo symbole produkt contrat contratto contrato kontrakt`),
  root: words(`root rootsymbol optionroot tradingclass class`),
  underlying:
    words(`underlying underlyingsymbol underlyingticker undsymbol actsymbol stocksymbol underlyingassetticker asst secid basiswert
    sousjacent sottostante subyacente ativo onderliggendewaarde`),
  quoteDate:
    words(`quotedate valuationdate valuedate pricingdate biddate tradedate datadate asof asofdate date businessdate traddt bizdt rptdt
    snapshotdate quotedatetime quotereadtime quotetime datetime timestamp quoteunixtime datum handelstag bewertungstag stichtag
    datedevalorisation datedecotation data fecha`),
  spot: words(`spot indexprice underlyinglast underlyingprice underlyingclose underlyingmid underlyingvalue undprice
    undrlygpric undlpx underlyingclosing underlyingassetprice
    activeunderlyingprice stockprice stkpx indexlevel s0 s kassakurs basiswertkurs comptant courssousjacent prezzosottostante
    preciosubyacente`),
  underlyingBid: words(`underlyingbid`),
  underlyingAsk: words(`underlyingask`),
  days: words(
    `dte days daystoexpiry daystoexpiration daystomaturity maturitydays expirydays tage jours giorni dias dagen`,
  ),
  years: words(
    `years yte yearstoexpiry yearstomaturity maturityyears expiryyears tyears t tau ttm tte timetomaturity timetoexpiry`,
  ),
  exercise: words(`exercisestyle style exercisetype exercise`),
} as const;

export type Meaning = keyof typeof HEADERS;

/** Words that may stand before or after a header's own without changing it. */
const FILLERS =
  words(`best px price pric prc cf quote details option opt eod last closing close usd eur gbp chf inr btc eth
  prixd prix cours prezzo preciode precio precode kurs preis`);

const TYPE_WORDS: Readonly<Record<OptionType, string[]>> = {
  call: words("c call calls ce calloption calloptions kaufoption kaufoptionen optiondachat opciondecompra"),
  put: words("p put puts pe putoption putoptions verkaufsoption verkaufsoptionen optiondevente opciondeventa"),
};
const TYPES = new Map(
  (["call", "put"] as const).flatMap((type) =>
    TYPE_WORDS[type].flatMap((word) => [word, word.toUpperCase()]).map((word) => [word, type] as const),
  ),
);

const TERMS = new Map(
  (Object.keys(HEADERS) as Meaning[]).flatMap((meaning) =>
    HEADERS[meaning].map((term, rank) => [term, { meaning, rank }] as const),
  ),
);
const LONGEST_HEADER = 60;
const MOST_AFFIXES = 3;
/** A unit or a date format in brackets, and what a join of two tables adds to their headers. */
const ASIDE = /\((?:[dmyjta]{1,4}(?:[-/. ]?[dmyjta]{2,4}){2}|pts?|points?|utc|gmt|[a-z]{2}d|jpy)\)|_[xy]$/;

export interface Header {
  readonly meaning: Meaning;
  /** Lower is better. */
  readonly rank: number;
  readonly side?: OptionType;
}

export function typeOfWord(cell: Cell | undefined): OptionType | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_HEADER) return undefined;
  return TYPES.get(cell) ?? TYPES.get(fold(cell).replace(/[^a-z\d]/g, ""));
}

/** What a header cell says its column holds: "[C_BID]", "Best Offer", "bid_1545", "Prix d'exercice". */
export function readHeader(cell: Cell | undefined): Header | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_HEADER || !/^[^%]*\p{L}[^%]*$/u.test(cell)) return undefined;
  const tokens =
    fold(cell)
      .replace(ASIDE, "")
      .replace(/^([cp])(?=bid|ask)/, "$1 ")
      .match(/s0\b|[a-z]+/g) ?? [];
  const whole = TERMS.get(tokens.join(""));
  if (whole) return whole;
  const side = typeOfWord(tokens[0]) ?? typeOfWord(tokens.at(-1));
  const rest = tokens.filter((token) => !side || typeOfWord(token) !== side).join("");
  // A column that is only called "Calls" holds their prices, unless it holds their symbols.
  if (side && rest === "") return { meaning: "price", rank: HEADERS.price.length, side };
  const header = withoutAffixes(rest, side, 0);
  // The date of the last trade is not that of the quote.
  return header?.meaning === "quoteDate" && rest.includes("last") ? undefined : header;
}

const AFFIXES = [...FILLERS, "calls", "puts", "call", "put"];

function withoutAffixes(text: string, side: OptionType | undefined, removed: number): Header | undefined {
  const term = TERMS.get(text);
  if (term) return { ...term, side };
  if (removed === MOST_AFFIXES) return undefined;
  const found = AFFIXES.filter((affix) => text.includes(affix)).flatMap((affix) => {
    const rest = text.startsWith(affix)
      ? text.slice(affix.length)
      : text.endsWith(affix) && text.slice(0, -affix.length);
    // One letter is a header only on its own.
    return (rest && rest.length > 1 && withoutAffixes(rest, TYPES.get(affix) ?? side, removed + 1)) || [];
  });
  // In "Last Price" both words could be the filler, and the more telling one is not.
  return found.find(({ meaning, rank }) => meaning !== "price" || HEADERS.price[rank] !== "price") ?? found[0];
}

/** Words that tell what a date or a number in a title row is. */
export const CAPTION_WORDS = {
  expiry: /\b(exp|expir\w*|matur\w*|verfall\w*|fae?llig\w*|echeance|scadenza|vencim\w*|verval\w*)\b/,
  quoteDate:
    /\b(dat[aeu]\w*|fecha|as o[fn]|asof|on|at|valuation\w*|prices|quote\w*|download\w*|export\w*|updated|time\w*|today|stand|stichtag|vom|au|del)\b/,
  neither: /\b(div\w*|theo|earnings|last trade|volume?|interest|size|shares|high|low|change|strikes?|multiplier)\b/,
  spot: /\b(last|spot|underlying|index|price|close|level|kurs|letzter|basiswert|cours|dernier|sous.jacent|ultimo|sottostante|subyacente|prezzo|precio)\b/,
  /** Where a title goes on from one date to another. The group is the last digit of the first. */
  clause: /(\d)[,;]? (?=as o[fn] |for |expir\w*:? \w.*\d)/,
  dayCount: /\((\d{1,4}) ?(?:d|j|t|g|days?|dte)?\)|\b(\d{1,4}) ?(?:days?|dte|jours?|tage?|giorni|dias)\b/,
};

/** The header of a price that dates from the last trade, whenever that was. */
export const TRADED_PRICE = /last|ltp|clos|letzt|schluss|dern|ultimo|laatste/;

/** The start of a row that sums up the ones above it. */
export const SUMMARY = /^\W{0,3}(grand ?|sub ?)?(total[ei]?|totals|totaal|sum|summe|somme|gesamt|average|mean)\b/i;

/** Index roots that the exchange extends by a letter or two for other settlement times, as in SPXW and NDXP. */
export const INDEX_ROOT = /^(SPX|XSP|NDX|RUT|VIX|DJX|OEX|XEO)(?:W|PM|P|Q)?$/;

/** Underlyings that trade at weekends, and whose options may be priced in themselves. */
export const COIN = /^(BTC|XBT|ETH|SOL|XRP|BNB|DOGE)(?:[-_/]?USD\w?)?$/;
