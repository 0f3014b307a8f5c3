/** Lower case without accents, so that "Échéance" and "ECHEANCE" are one word. */
export function fold(text: string): string {
  const isPlain = !/[^ -~]/.test(text);
  return (isPlain ? text : text.normalize("NFKD").replace(/\p{M}/gu, "")).toLowerCase();
}

/** A list of words written as one text with spaces between them. */
export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}
