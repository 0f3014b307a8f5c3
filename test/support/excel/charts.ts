import type { Range } from "./range";

class Series {
  ChartType = "XYScatter";
  x?: Range;

  constructor(
    public Name: string,
    public y?: Range,
  ) {}

  SetValues(range: Range) {
    this.y = range;
  }

  SetXAxisValues(range: Range) {
    this.x = range;
  }
}

let lastId = 0;

class Chart {
  readonly Id = `{chart-${++lastId}}`;
  readonly Title = { Text: "" };
  readonly Legend = { Position: "Right" };
  readonly Axes = { CategoryAxis: { Title: { Text: "" }, Minimum: "", Maximum: "" } };
  readonly Series = {
    GetItemAt: (index: number) => this.series[index],
    Add: (name: string) => this.series[this.series.push(new Series(name)) - 1],
  };
  place?: Range;

  constructor(readonly series: Series[]) {}

  SetPosition(start: Range, end: Range) {
    this.place = start.GetBoundingRect(end);
  }
}

export class Charts {
  readonly all: Chart[] = [];

  Add(_type: string, source: Range) {
    return this.all[this.all.push(new Chart([new Series("Series1", source)])) - 1];
  }
}
