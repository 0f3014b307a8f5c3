import type { OptionType } from "../../instruments/payoff";
import type { Cell } from "../cells/cells";
import { fold, words } from "../cells/words";

/**
 * Headers, folded and without spaces or marks, in English, German, French, Italian, Spanish, Portuguese, Dutch,
 * Chinese, Japanese and Korean. An earlier word is preferred. A header must match as a whole, so that "Bid Size" and "Bid IV" mean nothing.
 */
export const HEADERS = {
  expiry:
    words(`expiry expiration expirationdate expirydate expdate exdate expiredate expirdate expirydt xprydt exp expires
    expire maturity maturitydate matdt xprtndt expiredt contractdate contractmonth expirymonth expirationtimestamp expireunix expirytime expirationtime lasttradedateorcontractmonth
    verfall verfallstag verfalltag verfallsdatum verfalldatum verfallstermin falligkeit faelligkeit laufzeit
    echeance datedecheance dateecheance datedexpiration maturite scadenza datascadenza datadiscadenza
    vencimiento fechadevencimiento fechavencimiento vencimento datadevencimento expiratie expiratiedatum vervaldatum afloopdatum
    optionexpiration 到期日 到期日期 契約到期日 行权日 最后交易日 最後交易日 満期日 満期 取引最終日 만기일 만기 최종거래일
    到期月份 合约月份 契約月份 限月 결제월 만기월`),
  type: words(`type optiontype cpflag callput putcall cp pc callorput putorcall right optiontyp optntp opttype flag kind side
    contracttype putcallindicator putcallind iscall isput typ art optionstyp optionsart typedoption sens tipo tipodeopcion tipoopzione soort
    putcal 買賣權 買賣權別 买卖权 类型 期权类型 合约类型 认购认沽 看涨看跌 プットコール コールプット プットコール区分 種別 권리유형 콜풋 구분`),
  strike: words(`strike strikes strikepr strk exrc exerciseprice k basispreis basis ausubungspreis ausuebungspreis
    prixdexercice prixexercice exercice prezzodiesercizio prezzoesercizio esercizio base preciodeejercicio precioejercicio
    ejercicio precodeexercicio exercicio uitoefenprijs
    行权价 行权价格 执行价 执行价格 履約價 履約價格 行使價 権利行使価格 行使価格 행사가 행사가격`),
  bid: words(`bid buy geld geldkurs achat acheteur demande denaro acquisto compra demanda bied biedprijs biedkoers
    买价 买入价 买一价 申买价 買價 買進 買入價 最佳買價 最後最佳買價 買気配 買気配値 매수호가 매수`),
  ask: words(
    `ask offer sell brief briefkurs vente vendeur offre lettera vendita venta oferta venda laat laatprijs laatkoers
    卖价 卖出价 卖一价 申卖价 賣價 賣出 賣出價 最佳賣價 最後最佳賣價 売気配 売気配値 매도호가 매도`,
  ),
  price:
    words(`bidask bidoffer geldbrief mid midpoint mark midmarket price premium settlement settle settlepr sttlmpric dailysettlement dailysettlem dsettle settl last
    lastsale lasttraded ltp close closing value mitte mittelkurs preis pramie praemie abrechnungspreis letzter letzterkurs
    letzterpreis kurs schlusskurs milieu prix prime compensation dernier dern cours prezzo premio ultimo precio prima preco
    prijs laatste 结算价 今结算 結算價 清算価格 清算値段 清算値 정산가 最新价 最新價 成交價 最後成交價 現在値 현재가 收盘价 今收盘 收盤價 終値 종가`),
  symbol:
    words(`symbol ticker tckrsymb sym contractsymbol contract contractname instrument instrumentname security name description
    code product simbolo symbole produkt contrat contratto contrato kontrakt ric 契約 代码 合约代码 合约名称 銘柄名称 종목명`),
  root: words(`root rootsymbol optionroot tradingclass class`),
  underlying:
    words(`underlying underlyingsymbol underlyingticker undsymbol actsymbol stocksymbol underlyingassetticker asst secid basiswert
    sousjacent sottostante subyacente ativo onderliggendewaarde 标的 标的代码 标的名称 標的 原資産名称 기초자산`),
  quoteDate:
    words(`quotedate valuationdate valuedate pricingdate biddate tradedate datadate asof asofdate date businessdate traddt bizdt rptdt
    snapshotdate quotedatetime quotereadtime quotetime datetime timestamp quoteunixtime datum handelstag bewertungstag stichtag
    datedevalorisation datedecotation data fecha actdate 交易日期 交易日 日期 取引日 日付 基準日 일자 거래일 기준일`),
  spot: words(`spot indexprice underlyinglast underlyingprice underlyingclose underlyingmid underlyingvalue undprice
    undrlygpric undlpx underlyingclosing underlyingassetprice
    activeunderlyingprice stockprice stkpx indexlevel s0 s kassakurs basiswertkurs comptant courssousjacent prezzosottostante
    preciosubyacente spotprice stockpriceforiv 标的价格 标的收盘价 標的價格 原資産価格 기초자산가격`),
  underlyingBid: words(`underlyingbid`),
  underlyingAsk: words(`underlyingask`),
  days: words(
    `dte days daystoexpiry daystoexpiration daystomaturity maturitydays expirydays tage jours giorni dias dagen ttmdays tdays 剩余天数 剩餘天數 残日数 残存日数 잔존일수`,
  ),
  years: words(
    `years yte yearstoexpiry yearstomaturity maturityyears expiryyears tyears t tau ttm tte timetomaturity timetoexpiry ttmyears texp`,
  ),
  tenor: words(`tenor term period horizon months weeks maturitymonths 期限`),
  expiryYear: words(`expiryyear expirationyear expyear maturityyear contractyear year yyyy`),
  expiryMonth: words(`expirationmonth expmonth maturitymonth month mm`),
  expiryDayOfMonth: words(`expiryday expirationday expday maturityday day dd`),
  exercise: words(`exercisestyle style exercisetype exercise`),
} as const;

export type Meaning = keyof typeof HEADERS;

/** Words that may stand before or after a header's own without changing it. */
const FILLERS =
  words(`best utc px price pric prc cf quote details option opt eod last closing close usd eur gbp chf inr btc eth
  prixd prix cours prezzo preciode precio precode kurs preis`);

const TYPE_WORDS: Readonly<Record<OptionType, string[]>> = {
  call: words(
    "c call calls ce calloption calloptions kaufoption kaufoptionen optiondachat opciondecompra cal 认购 认购期权 看涨 看涨期权 買權 認購 コール 콜 콜옵션",
  ),
  put: words(
    "p put puts pe putoption putoptions verkaufsoption verkaufsoptionen optiondevente opciondeventa 认沽 认沽期权 看跌 看跌期权 賣權 認沽 プット 풋 풋옵션",
  ),
};
const TYPES = new Map(
  (["call", "put"] as const).flatMap((type) =>
    TYPE_WORDS[type].flatMap((word) => [fold(word), word.toUpperCase()]).map((word) => [word, type] as const),
  ),
);

const TERMS = new Map(
  (Object.keys(HEADERS) as Meaning[]).flatMap((meaning) =>
    HEADERS[meaning].map((term, rank) => [fold(term), { meaning, rank }] as const),
  ),
);
const LONGEST_HEADER = 60;
const MOST_AFFIXES = 3;
/** A unit or a date format in brackets, and what a join of two tables adds to their headers. */
const ASIDE = /\((?:[dmyjta]{1,4}(?:[-/. ]?[dmyjta]{2,4}){2}|pts?|points?|utc|gmt|[a-z]{2}d|jpy)\)|\([^\w()]+\)|_[xy]$/;
/** Chinese, Japanese and Korean letters, as folded. */
const EASTERN = "\u1100-\u11ff\u3041-\u30fa\u30fc\u4e00-\u9fff";
const TOKEN = new RegExp(`s0\\b|[a-z]+|[${EASTERN}]+`, "g");
const NOT_IN_WORD = new RegExp(`[^a-z\\d${EASTERN}]`, "g");

export interface Header {
  readonly meaning: Meaning;
  /** Lower is better. */
  readonly rank: number;
  readonly side?: OptionType;
}

export function typeOfWord(cell: Cell | undefined): OptionType | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_HEADER) return undefined;
  return TYPES.get(cell) ?? TYPES.get(fold(cell).replace(NOT_IN_WORD, ""));
}

/** What a header cell says its column holds: "[C_BID]", "Best Offer", "bid_1545", "Prix d'exercice". */
export function readHeader(cell: Cell | undefined): Header | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_HEADER || !/^[^%]*\p{L}[^%]*$/u.test(cell)) return undefined;
  const tokens = tokensOf(cell);
  const latin = tokens.filter((token) => /^[a-z]/.test(token));
  // A header may give its name in two scripts.
  const isBilingual = latin.length < tokens.length && latin.join("").length > 2;
  return readTokens(tokens) ?? (isBilingual ? readTokens(latin) : undefined);
}

export function tokensOf(text: string): string[] {
  const spaced = fold(text)
    .replace(ASIDE, "")
    .replace(/^([cp])(?=bid|ask)/, "$1 ");
  return spaced.match(TOKEN) ?? [];
}

/** A header's letters, apart from a first or last word such as "Call". */
export function withoutSide(tokens: readonly string[]): { side: OptionType | undefined; rest: string } {
  const side = typeOfWord(tokens[0]) ?? typeOfWord(tokens.at(-1));
  return { side, rest: tokens.filter((token) => !side || typeOfWord(token) !== side).join("") };
}

function readTokens(tokens: readonly string[]): Header | undefined {
  const whole = TERMS.get(tokens.join(""));
  if (whole) return whole;
  const { side, rest } = withoutSide(tokens);
  // A column that is only called "Calls" holds their prices, unless it holds their symbols.
  if (side && rest === "") return { meaning: "price", rank: HEADERS.price.length, side };
  const header = withoutAffixes(rest, side, 0);
  // The date of the last trade is not that of the quote.
  return header?.meaning === "quoteDate" && rest.includes("last") ? undefined : header;
}

const AFFIXES = [...FILLERS, ...words(fold("calls puts call put 认购 认沽 看涨 看跌 買權 賣權 コール プット 콜 풋"))];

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
  expiry:
    /\b(exp|expir\w*|matur\w*|verfall\w*|fae?llig\w*|echeance|scadenza|vencim\w*|verval\w*)\b|到期|行权日|満期|限月/,
  quoteDate:
    /\b(dat[aeu]\w*|fecha|as o[fn]|asof|on|at|valuation\w*|prices|quote\w*|download\w*|export\w*|updated|time\w*|today|stand|stichtag|vom|au|del)\b|日期|交易日|取引日|日付|基準日/,
  /** These outrank a stamp such as "Updated 18:00". */
  valuation: /\b((valuation|value|pricing|trade|quote|business) ?date|as ?o[fn]|stichtag|bewertungstag)\b/,
  neither: /\b(div\w*|theo|earnings|last trade|volume?|interest|size|shares|high|low|change|strikes?|multiplier)\b/,
  spot: /\b(last|spot|underlying|index|price|close|level|kurs|letzter|basiswert|cours|dernier|sous.jacent|ultimo|sottostante|subyacente|prezzo|precio)\b/,
  /** Where a title goes on from one date to another. The group is the last digit of the first. */
  clause: /(\d)[,;]? (?=as o[fn] |for |expir\w*:? \w.*\d)/,
  dayCount: /\((\d{1,4}) ?(?:d|j|t|g|days?|dte)?\)|\b(\d{1,4}) ?(?:days?|dte|jours?|tage?|giorni|dias)\b/,
};

/** The header of a price that dates from the last trade, whenever that was. */
export const TRADED_PRICE = /last|ltp|clos|letzt|schluss|dern|ultimo|laatste|最新|成交|現在|收盘|收盤|終値/;

/** The start of a row that sums up the ones above it. */
export const SUMMARY = /^\W{0,3}(grand ?|sub ?)?(total[ei]?|totals|totaal|sum|summe|somme|gesamt|average|mean)\b/i;

/** Index roots that the exchange extends by a letter or two for other settlement times, as in SPXW and NDXP. */
export const INDEX_ROOT = /^(SPX|XSP|NDX|RUT|VIX|DJX|OEX|XEO)(?:W|PM|P|Q)?$/;

/** Underlyings that trade at weekends, and whose options may be priced in themselves. */
export const COIN = /^(BTC|XBT|ETH|SOL|XRP|BNB|DOGE)(?:[-_/]?USD\w?)?$/;
