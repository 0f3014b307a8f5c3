import { HostError } from "./protocol";
import type { Range } from "./range";
import type { Workbook } from "./workbook";

const NAME = /^(?![a-z]{1,3}\d+$|[rc]$|r\d*c\d*$)[\p{L}_][\p{L}\d_.]{0,254}$/iu;
const REFERENCE = /^=(?:'((?:[^']|'')+)'|(\w+))!(\$([A-Z])\$(\d+)(?::\$([A-Z])\$(\d+))?)$/;

let lastId = 0;

/** A name that refers to cells follows their sheet when it is renamed or deleted. */
class NamedItem {
  readonly Id = `{name-${++lastId}}`;
  Visible = true;
  range: Range | undefined;
  private text = "";

  constructor(
    private readonly workbook: Workbook,
    readonly Name: string,
    formula: string,
  ) {
    this.Formula = formula;
  }

  get Formula() {
    if (!this.range) return this.text;
    const sheet = this.range.Worksheet;
    if (!this.workbook.sheets.includes(sheet)) return `=${this.workbook.brokenReference}${this.text}`;
    return `=${/^[a-z]+$/i.test(sheet.Name) ? sheet.Name : `'${sheet.Name.replaceAll("'", "''")}'`}!${this.text}`;
  }

  set Formula(formula: string) {
    const [match, quoted, bare, cells, left, top, right = left, bottom = top] = REFERENCE.exec(formula) ?? [];
    if (!match && /!./.test(formula)) throw new HostError("InvalidArgument");
    const column = (letter: string) => letter.charCodeAt(0) - 65;
    this.range =
      match &&
      this.workbook.Worksheets.GetItem(bare ?? quoted.replaceAll("''", "'")).GetRangeByIndexes(
        top - 1,
        column(left),
        bottom - top + 1,
        column(right) - column(left) + 1,
      );
    this.text = cells ?? formula;
  }

  Delete() {
    const { Items } = this.workbook.Names;
    Items.splice(Items.indexOf(this), 1);
  }
}

export class Names {
  readonly Items: NamedItem[] = [];

  constructor(private readonly workbook: Workbook) {}

  GetItemOrNullObject(key: string) {
    return this.Items.find(({ Id, Name }) => Id === key || Name.toLowerCase() === key.toLowerCase()) ?? null;
  }

  GetItem(key: string) {
    const item = this.GetItemOrNullObject(key);
    if (!item) throw new HostError("ItemNotFound");
    return item;
  }

  Add(name: string, formula: string) {
    if (!NAME.test(name)) throw new HostError("InvalidArgument");
    if (this.GetItemOrNullObject(name)) throw new HostError("ItemAlreadyExists");
    const item = new NamedItem(this.workbook, name, formula);
    this.Items.push(item);
    return item;
  }
}
