import * as books from "../services/books";
import { finish } from "../services/steps";
import type { CalibrationOptions } from "./calibrate";
import type { Rows } from "./plain-data";
import { type BookPosition, positionOf } from "./positions";
import { chainRequest, modelText, readTable } from "./read-arguments";

export interface Risk {
  /** As in the first column of LEVY.VEGAS, such as "vega 6m". */
  label: string;
  value: number;
  /** 0 where nothing was simulated. */
  standardError: number;
}

export interface Vegas {
  /** The text of the model that the figures rest on. */
  model: string;
  risks: Risk[];
  warnings: string[];
}

export interface Hedge {
  model: string;
  trades: BookPosition[];
  /** The standard error is that of the risk after the trades. */
  risks: { label: string; before: number; after: number; standardError: number }[];
  warnings: string[];
}

function requestOf(book: unknown, model: unknown, chain: unknown, options: unknown): books.VegasRequest {
  return { book: readTable("book", book), model: [[modelText(model)]], ...chainRequest(chain, options) };
}

/** A book's value, delta and vegas, as LEVY.VEGAS gives them. `options` takes that formula's own too. */
export function vegas(
  book: string | Rows,
  model: string,
  chain: string | Rows,
  options: CalibrationOptions = {},
): Vegas {
  const found = finish(books.vegas(requestOf(book, model, chain, options)));
  const risks = found.risks.map(({ label, value, standardError }) => ({ label, value, standardError }));
  return { model: found.model, risks, warnings: [...found.warnings] };
}

/** The quantities of the hedges that cancel a book's vegas and delta, as LEVY.HEDGE gives them. */
export function hedge(
  book: string | Rows,
  hedges: string | Rows,
  model: string,
  chain: string | Rows,
  options: CalibrationOptions = {},
): Hedge {
  const found = finish(books.hedge({ ...requestOf(book, model, chain, options), hedges: readTable("hedges", hedges) }));
  return {
    model: found.model,
    trades: found.trades.map(positionOf),
    risks: found.risks.map(({ label, value, after }) => ({
      label,
      before: value,
      after: after.value,
      standardError: after.standardError,
    })),
    warnings: [...found.warnings],
  };
}
