import { fold, words } from "../cells/words";

/** Headers of price columns, folded and without spaces or marks, from the most wanted kind down. */
const PRICE_HEADERS = [
  /adj\w*(clos|schluss)|clos\w*adj|adjusted$|adj\w*price|totalreturnindex|totreturnindex|bereinigt|ajust|aggiustat|rettificat/,
  /clos(e|ing)|schluss|cloture|fermeture|chiusura|cierre|fechamento|slot|zamkniecie|stangning|kapanıs|закрыт|收盘|收盤|終値|^(c|clot|prccd)$/,
  /last|letzter|zuletzt|dernier|ultimo|laatste|ostatnio|senaste|simdi|settle/,
  /^(\w*price|prc|px|nav|(obs|index)?value|цена|level|index\w*|mid|kurs|preis|wert|cours|prix|prezzo|precio|preco|valor\w?|koers)(usd|eur|gbp|chf)?$/,
];

/** Columns that stand beside prices and must not be taken for them. */
const OTHER_COLUMN =
  /%|\b(prev|vortag|chg|vol|ret\b|log)|previous|change|volume|return(?!.?index)|rendite|rendement|variation|open|high|low\b|dividend|split|factor|time|unadj/;

const DATE_HEADERS = new Set(
  words(`date dates datetime timestamp time day tradedate tradingdate observationdate period month year caldt datadate
    timeperiod opentime exchangedate tarih дата 日期 日付
    datum tag zeit jour mois data giorno fecha dia`),
);

/** As in "LOW.Close". */
const TICKER_PREFIX = /^[A-Z]+\.(?=[A-Z][a-z])/;

const bare = (header: string): string => fold(header).replace(/\P{L}/gu, "");

/** Lower is better, and undefined for a header that does not name prices. */
export function priceRank(header: string): number | undefined {
  // Some web pages follow a header with a sentence that explains it.
  const start = header.replace(TICKER_PREFIX, "").split(/\s+/).slice(0, 3).join(" ").slice(0, 60);
  const rank = isOtherColumn(start) ? -1 : PRICE_HEADERS.findIndex((pattern) => pattern.test(bare(start)));
  return rank < 0 ? undefined : rank;
}

export function isOtherColumn(header: string): boolean {
  return OTHER_COLUMN.test(fold(header.slice(0, 60)).replaceAll("_", " "));
}

export function isDateHeader(header: string): boolean {
  return DATE_HEADERS.has(bare(header));
}
