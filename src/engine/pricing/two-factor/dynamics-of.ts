import type { Dynamics } from "../../models/dynamics";
import type { Market } from "../market";

export function dynamicsOf({ model }: Market): Dynamics {
  if (!model.family.dynamics) throw new Error(`${model.family.name} has no variance process.`);
  return model.family.dynamics(model.values);
}
