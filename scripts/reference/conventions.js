/** What all the functions share, by heading. Backticks mark what is typed, and are the only markup. */
const CONVENTIONS = {
  "Model text": [
    "A model is a piece of text, such as `VG(sigma=0.12, nu=0.2, theta=-0.14)`, so it is saved and mailed with the workbook. Letter case does not matter, and values may be named or in order. `LEVY.MODELS()` lists the models and their parameters.",
    "A `model` argument also takes a range of names and values, such as the whole result of `PARAMS`, `FIT` or `CALIBRATE`. A parameter's own row then overrides the text in the first row.",
  ],
  "Market text": [
    "`SURFACE`, `MARKET` and `MOVE` give a market: one cell of text with a date, a spot, curves and a model. `OPTION`, `BOOK`, `SCENARIOS` and `BOOKVAR` price on it, with vega and rho per point and theta per calendar day. It also serves wherever a model does.",
  ],
  "Ranges and spilling": [
    "Where a function gives one value for each input, as `CALL` does, any argument may be a range and the result spills. Ranges of one shape are paired cell by cell. A column against a row, such as strikes against expiries, gives a grid: use that in place of a Data Table, which does not work with add-in functions.",
    "A column of model texts prices under each model in turn. A bad cell spoils only its own place in the result.",
  ],
  "Blank cells": [
    "In those functions a blank required argument gives an empty result, so a formula can be filled down past the last trade. A blank optional argument takes its default.",
    "Some versions of Excel hand a blank cell over as 0, and the add-in cannot tell the two apart. It then counts as 0, as in Excel's own functions: a blank rate is a rate of 0%, a blank `years` is an option at expiry, and a blank strike is an error.",
  ],
  "Rates and time": [
    "Rates and dividend yields are continuously compounded decimals: 0.05 is 5%. Convert an annually compounded rate r with `LN(1 + r)`. To price from a forward, give it as the spot and set `dividend` equal to `rate`.",
    "Time is in years, and every model parameter is annual. The years to an expiry are calendar days / 365. A model fitted to daily returns counts trading days instead, so its one-day horizon is 1/252.",
  ],
  Dates: [
    "A date is an Excel date or text. `2025-06-20` reads the same in every locale. Dates in results are serial numbers: give those cells a date format.",
  ],
  Options: [
    'An `options` argument is text such as `"minPrice=0.05, root=SPXW"`, or a range with keys in one column and values in the next. Keys are read in any letter case. An unknown key is an error, whose message lists the known ones.',
  ],
  "Result tables": [
    "`PARAMS`, `FIT` and `CALIBRATE` give a name and a value in each row. The first row is `model` and its text, and the parameters follow. `FIT` adds `logLikelihood`, `AIC`, `BIC`, `KS`, `Wasserstein`, `observations`, `warning` and the moments, and has standard errors in a third column. `CALIBRATE` adds `RMSE` (in price), `MAPE`, `volRMSE` and `insideSpread` (as fractions), `quotes`, `expiries`, `valuationDate` and `warning`.",
    'Models differ in their number of parameters, so find a row by its name: `VLOOKUP("RMSE", A1#, 2, FALSE)`. Read `warning` before you rely on a result. `CHAIN` and `FORWARDS` start with a header row instead.',
  ],
  Errors: [
    "`#VALUE!` means that an argument is wrong, and `#N/A` that valid input has no answer that can be trusted. Select the cell and point at its warning sign for the message, which quotes the argument as `name=value` and says what to do.",
    "A rate beyond ±1, years beyond 100 and a confidence beyond 1 are refused as typing mistakes. So is pricing at a volatility of 1,000% a year or more: write 0.2 or 20%, not 20.",
    'Text that reads two ways is refused, and quoted. "4.000" may be four or four thousand, so write 4 or 4000. A strike, barrier, premium or dividend keeps its decimal point where thousands would make no sense beside the spot, as "1.125" does beside 1.1. A count or a quantity has nothing to settle it, unless the book\'s other numbers have decimal points. A cell that holds a number is never in doubt.',
    "At `years` = 0 a European option's Greek is its limit: delta is 0 or ±1, gamma and vega are 0, and theta is the carry less the price of a jump across the strike. With the spot on the strike, those that have no limit give `#N/A`. A vega too small to see is 0.",
  ],
};

module.exports = { CONVENTIONS };
