export { BoundedCache } from "../core/bounded-cache";
export { groupBy } from "../core/group-by";
export { type Cell, type Grid, isBlank, type Table } from "../io/cells/cells";
export { decodeFile, MOST_FILE_BYTES } from "../io/cells/decode-file";
export {
  choiceOption,
  numberOption,
  type OptionReaders,
  type OptionsOf,
  readOptions,
  spellOptions,
  textOption,
} from "../io/cells/options";
export { isFilled } from "../io/cells/rows";
export { checkOneWay, checkTypedPrices, readsTwoWays, type TypedPrice } from "../io/cells/two-way-numbers";
export { readTypedNumber } from "../io/cells/typed-number";
