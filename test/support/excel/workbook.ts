import { Names } from "./names";
import { HostError } from "./protocol";
import type { Range } from "./range";
import { Worksheet } from "./worksheet";

const SHEET_NAME = /^(?!'|history$)[^\\/?*:[\]]{1,31}(?<!')$/i;

/** Our model of Excel's side. PascalCase members are the API's, and the others are for tests. */
export class Workbook {
  readonly sheets: Worksheet[] = [];
  selection: Range[] = [];
  isEditingCell = false;
  readonly Names = new Names(this);
  readonly Protection = { Protected: false };
  /** The word for #REF! in the user's language. */
  brokenReference = "#REF!";
  /** Whether changes made while calculation was suspended have yet to be calculated. */
  isCalculationDue = false;
  readonly Application = {
    CalculationMode: "Automatic",
    SuspendApiCalculationUntilNextSync: () => void (this.isCalculationDue = true),
    Calculate: () => void (this.isCalculationDue = false),
  };

  constructor() {
    this.Worksheets.Add("Sheet1").Activate();
  }

  get Worksheets() {
    const GetItemOrNullObject = (key: string) =>
      this.sheets.find(({ Id, Name }) => Id === key || Name.toLowerCase() === key.toLowerCase()) ?? null;
    return {
      Items: this.sheets,
      GetItemOrNullObject,
      GetItem(key: string) {
        const sheet = GetItemOrNullObject(key);
        if (!sheet) throw new HostError("ItemNotFound");
        return sheet;
      },
      Add: (name: string) => {
        if (!SHEET_NAME.test(name)) throw new HostError("InvalidArgument");
        if (GetItemOrNullObject(name)) throw new HostError("ItemAlreadyExists");
        const sheet = new Worksheet(this, name);
        this.sheets.push(sheet);
        return sheet;
      },
    };
  }

  get Tables() {
    return { GetItem: (id: string) => this.sheets.flatMap(({ tables }) => tables).find(({ Id }) => Id === id) };
  }

  GetSelectedRange() {
    if (this.selection.length !== 1) throw new HostError("InvalidSelection");
    return this.selection[0];
  }
}
