import { calibrateSurface } from "../../../src/engine/calibration/calibrate";
import { finish } from "../../../src/engine/core/steps";
import { readChain } from "../../../src/engine/io/chains/read-chain";
import { recogniseChain } from "../../../src/engine/io/chains/recognise-chain";
import { modelFromCells } from "../../../src/engine/io/models/model-from-cells";
import { parsePartialModel } from "../../../src/engine/io/models/parse-model";
import { requestOf } from "../../../src/taskpane/chain/request-of";
import { sourceOf } from "../../../src/taskpane/desk/chain-source";
import { prepareRefresh } from "../../../src/taskpane/desk/prepare-refresh";
import { readDesk } from "../../../src/taskpane/desk/read-desk";
import { saveRun } from "../../../src/taskpane/desk/save-run";
import { memoryWorkbook } from "../../support/memory-workbook";

/** A workbook with a chain on Sheet1, and what a user does with it. */
export function openDesk(chain) {
  const { workbook, excel, settings } = memoryWorkbook();
  const [sheet] = excel.sheets;
  sheet.put(0, 0, chain);
  const named = (name) => excel.Names.GetItem(name).range.Values;
  const start = (request = {}, onProgress = () => {}) =>
    prepareRefresh({ workbook, name: "SPX", typed: {}, keepsLeftOut: true, ...request }, onProgress);

  return {
    workbook,
    excel,
    settings,
    sheet,
    named,
    start,
    sigma: (prefix = "SPX") => modelFromCells(named(`${prefix}_Model`)).values.sigma,
    calibration: async () => (await readDesk(workbook))[0],
    /** All that a failure must leave as it was. */
    state: () =>
      JSON.stringify([
        excel.sheets.map(({ Name, rows }) => [Name, rows]),
        excel.Names.Items.map(({ Name, Formula }) => [Name, Formula]),
        [...settings],
      ]),

    paste(rows) {
      sheet.rows.length = 0;
      sheet.put(0, 0, rows);
    },

    async save(name = "SPX", options = { minPrice: "0.05" }, rows = chain.length, asked = "BS") {
      const area = { sheet: sheet.Name, row: 0, column: 0, rows, columns: chain[0].length };
      const cells = { area, grid: await workbook.read(area) };
      const request = requestOf(cells, options);
      const market = finish(readChain(request));
      const fit = { name: asked, calibration: finish(calibrateSurface(parsePartialModel(asked), market)) };
      const { columns } = finish(recogniseChain(request));
      return saveRun({
        workbook,
        name,
        run: { fit, market, source: await sourceOf(workbook, cells), options, columns },
      });
    },

    async refresh(request = {}) {
      const prepared = await start(request).result;
      return { ...prepared, saved: await saveRun({ workbook, name: request.name ?? "SPX", run: prepared.run }) };
    },
  };
}
