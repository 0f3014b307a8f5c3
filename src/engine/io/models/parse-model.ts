import { BoundedCache } from "../../core/bounded-cache";
import { rememberLast } from "../../core/remember-last";
import { createModel, type Model, type PartialModel } from "../../models/model";
import { assignEntries, nameEntries } from "./assign-entries";
import { readNamed } from "./former-names";
import { splitModelText } from "./split-text";

/** Reads model text that may leave parameters out, such as "ATS(alpha=0)" or "NIG". */
export function parsePartialModel(text: string): PartialModel {
  const { name, entries } = splitModelText(text);
  return readNamed(name, (family) => assignEntries(family, nameEntries(family, entries)));
}

const parsed = new BoundedCache<string, Model>(256);

/** Reads model text, such as "VG(sigma=0.12, nu=0.2, theta=-0.14)". Comparing a long text costs less than hashing it. */
export const parseModel = rememberLast((text: string): Model =>
  parsed.get(text, () => createModel(parsePartialModel(text))),
);
