import type { Place, SheetChart } from "../workbook";

function addChart(worksheet: Excel.Worksheet, { title, place, xTitle, x, xRange, series }: SheetChart): void {
  const rangeOf = ({ row, column, rows, columns }: Place): Excel.Range =>
    worksheet.getRangeByIndexes(row, column, rows, columns);
  const chart = worksheet.charts.add("XYScatter", rangeOf(series[0].y), "Columns");
  series.forEach(({ name, y, isLine }, index) => {
    const drawn = index === 0 ? chart.series.getItemAt(0) : chart.series.add(name);
    drawn.name = name;
    drawn.setValues(rangeOf(y));
    drawn.setXAxisValues(rangeOf(x));
    if (isLine) drawn.chartType = "XYScatterSmoothNoMarkers";
  });
  chart.title.text = title;
  chart.legend.position = "Bottom";
  const axis = chart.axes.categoryAxis;
  axis.title.text = xTitle;
  [axis.minimum, axis.maximum] = xRange;
  const cells = rangeOf(place);
  chart.setPosition(cells, cells.getLastCell());
}

/** The sheet is whole without its charts, so a host that refuses one loses only that. */
export async function addCharts(worksheet: Excel.Worksheet, charts: readonly SheetChart[]): Promise<void> {
  for (const chart of charts) {
    addChart(worksheet, chart);
    await worksheet.context.sync().catch(() => {});
  }
}
