// FNV-1a. Saved hashes are compared with new ones, so this is part of the settings' format.
const PRIME = 0x01000193;

export const EMPTY_HASH = 0x811c9dc5;

export function extendHash(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), PRIME);
  return hash;
}

export const spellHash = (hash: number): string => (hash >>> 0).toString(36);
