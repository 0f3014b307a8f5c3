import { fold } from "./words";

/**
 * The index of the column that a user names: by its header in any of the header rows, by its number from 1 ("2" or "column 2"), or by
 * its letter, where A is the first column of the range. Undefined where there is no such column.
 */
export function findColumn(name: string, headers: readonly (readonly string[])[], width: number): number | undefined {
  const byHeader = headers.map((header) => header.findIndex((text) => isSameHeader(text, name)));
  const letters = /^[a-z]{1,2}$/i.test(name) ? [...name.toUpperCase()] : undefined;
  const place = letters
    ? letters.reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0)
    : Number(name.replace(/^column /i, ""));
  const byPlace = Number.isInteger(place) && place >= 1 && place <= width ? place - 1 : undefined;
  // The pane names columns by number, which a header of digits must not capture.
  return (letters ? undefined : byPlace) ?? byHeader.find((index) => index >= 0) ?? byPlace;
}

export function isSameHeader(header: string | undefined, name: string): boolean {
  const bare = (text: string): string => fold(text).replace(/[^\p{L}\d]/gu, "");
  return !!header && name !== "" && bare(header) === bare(name);
}
