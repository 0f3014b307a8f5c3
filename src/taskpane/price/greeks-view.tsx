import type { ReactElement } from "react";
import { type Figure, type Leg, totalOf } from "../../engine/services/trades";
import { type Column, DataTable } from "../components/data-table";
import { Hint, Warnings } from "../components/text";
import { capitalised } from "../format";
import { reasonsFor, short } from "../market/figures";
import { GREEKS } from "./use-trade";

export const DESK_UNITS =
  "Delta is in units of the underlying. Vega and rho are per point, and theta is per calendar day.";

interface Props {
  readonly legs: readonly Leg[];
  /** For each Greek, that of one unit of each leg. */
  readonly greeks: readonly (readonly Figure[])[];
}

export function GreeksView({ legs, greeks }: Props): ReactElement {
  const ofLegs = legs.map((leg, i) => ({
    name: String(i + 1),
    figures: greeks.map((each) => totalOf([leg], [each[i]])),
  }));
  const total = { name: "Total", figures: greeks.map((each) => totalOf(legs, each)) };
  const columns: Column<typeof total>[] = [
    { title: "Leg", cell: ({ name }) => name, isText: true },
    ...GREEKS.map((name, i) => ({ title: capitalised(name), cell: ({ figures }: typeof total) => short(figures[i]) })),
  ];
  return (
    <>
      <DataTable label="Greeks" columns={columns} items={legs.length > 1 ? [...ofLegs, total] : [total]} />
      <Hint>{DESK_UNITS}</Hint>
      <Warnings warnings={reasonsFor(total.figures)} />
    </>
  );
}
