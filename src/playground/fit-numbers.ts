import { type IFontCacheItem, SpreadsheetSkeleton } from "@univerjs/preset-sheets-core";
import { isDefaultFormat, type IStyleData } from "@univerjs/presets";

const PIXELS_PER_DIGIT = 8.2;
const PADDING_PIXELS = 12;
const FEWEST_DIGITS = 3;
const MOST_DECIMALS = 10;

/** The private step of Univer's drawing that settles a number's text. */
interface NumberDrawing {
  _applyNumberDisplay(
    this: SpreadsheetSkeleton,
    row: number,
    column: number,
    drawn: IFontCacheItem,
    style: IStyleData,
  ): void;
}

/** The number with the decimals that fit, or undefined where too few digits would be left. */
function roundToFit(value: number, pixels: number): string | undefined {
  const characters = Math.floor((pixels - PADDING_PIXELS) / PIXELS_PER_DIGIT);
  const decimals = Math.min(characters - value.toFixed(0).length - 1, MOST_DECIMALS);
  if (decimals < 0 || Math.abs(value) < 10 ** (FEWEST_DIGITS - 1 - decimals)) return undefined;
  return String(Number(value.toFixed(decimals)));
}

/**
 * Draws an unformatted number as Excel does, where Univer would draw 10.4505835 as 1.045E+01.
 * A cell interceptor would be simpler, but its rounding reaches what is copied and pasted.
 */
export function fitNumbersToColumns(): void {
  const drawing = SpreadsheetSkeleton.prototype as unknown as NumberDrawing;
  const applyNumberDisplay = drawing._applyNumberDisplay;
  drawing._applyNumberDisplay = function (row, column, drawn, style) {
    const value = drawn.cellData?.v;
    if (typeof value === "number" && !Number.isInteger(value) && isDefaultFormat(style.n?.pattern)) {
      drawn.displayText = roundToFit(value, this.worksheet.getColumnWidth(column)) ?? drawn.displayText;
    }
    applyNumberDisplay.call(this, row, column, drawn, style);
  };
}
