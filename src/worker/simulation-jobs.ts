import { parseModel } from "../engine/models/parse-model";
import type { Terms } from "../engine/pricing/contract";
import { price } from "../engine/pricing/price";
import type { Exotic } from "../engine/simulation/exotic";
import { type ExoticSettings, priceExotic } from "../engine/simulation/price-exotic";
import type { European } from "../engine/simulation/read-exotic";
import { simulate, type Simulation } from "../engine/simulation/simulate";
import type { Steps } from "../engine/steps";
import type { Table } from "../engine/tables/cells";

/** The jobs that simulate paths. A model crosses to the Worker as its text. */
export const SIMULATION_JOBS = {
  *simulate({ model, simulation }: { model: string; simulation: Simulation }): Steps<Table> {
    return yield* simulate(parseModel(model), simulation);
  },
  *exotic(input: { model: string; exotic: Exotic | European; terms: Terms; settings: ExoticSettings }): Steps<Table> {
    const { model, exotic, terms, settings } = input;
    // A European option is its own control variate, which leaves no error.
    if (exotic.kind === "european") return [[price(parseModel(model), exotic, terms), 0]];
    const { value, standardError } = yield* priceExotic(parseModel(model), exotic, terms, settings);
    return [[value, standardError]];
  },
};
