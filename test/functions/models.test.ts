import { CATALOGUE } from "../../src/engine/models/catalogue";
import { first, LEVY } from "../support/formulas";
import { CellError, cellError, column } from "../support/functions";

const VG = "VG(sigma=0.12, nu=0.2, theta=-0.14)";
const textOf = async (model) => (await LEVY.PARAMS(model))[0][1];

describe("MODEL", () => {
  test.each([
    ["a row", [[[0.12, 0.2, -0.14]]]],
    ["a range with blanks after it", [column([0.12, 0.2, -0.14, null, ""])]],
    ["numbers typed as text", ["12%", "0,2", -0.14]],
    [
      "names and values",
      [
        [
          ["theta", -0.14],
          ["σ", 0.12],
          ["nu", 0.2],
        ],
      ],
    ],
  ])("takes %s", async (_what, values) => {
    expect(await LEVY.MODEL("vg", ...values)).toEqual([[VG]]);
  });

  test("gives each list one range", async () => {
    const text = await first(
      LEVY.MODEL("ATS", 0.5, column([0.25, 1]), [[0.15, 0.15]], column([0.25, 1]), column([12, 6])),
    );
    expect(text).toBe("ATS(alpha=0.5, t=[0.25, 1], sigma=[0.15, 0.15], k=[0.25, 1], eta=[12, 6])");
  });

  test("does not slide values over a blank or an error", async () => {
    expect(await first(LEVY.MODEL("VG", column([0.12, null, -0.14, 0.05])))).toEqual(cellError("#VALUE!", "value 2"));
    expect(await first(LEVY.MODEL("VG", 0.12, new CellError("#N/A"), -0.14))).toEqual(cellError("#VALUE!", "#N/A"));
  });
});

describe("a model given as a range", () => {
  test("is listed by PARAMS below its text", async () => {
    expect(await LEVY.PARAMS("bs(0.2, 0.05)")).toEqual([
      ["model", "BS(sigma=0.2, mu=0.05)"],
      ["sigma", 0.2],
      ["mu", 0.05],
    ]);
  });

  test("may run across", async () => {
    expect(
      await textOf([
        ["model", "sigma", "nu", "theta"],
        ["VG", 0.12, 0.2, -0.14],
      ]),
    ).toBe(VG);
    expect(
      await textOf([
        ["model", "sigma"],
        ["BS", 0.3],
      ]),
    ).toBe("BS(sigma=0.3)");
  });

  test("ignores report rows, standard errors and blank rows, however blanks arrive", async () => {
    const rows = [
      ["model", VG, ""],
      ["nu", 0.3, 0.01],
      ["AIC", -5, ""],
      ["warning", "", ""],
      [null, null, null],
      [0, 0, 0],
    ];
    expect(await textOf(rows)).toBe(VG.replace("0.2", "0.3"));
  });

  test("lets a row of mu replace the text's location", async () => {
    expect(
      await textOf([
        ["model", "BS(0.2, location=0.1)"],
        ["mu", 0.05],
      ]),
    ).toBe("BS(sigma=0.2, mu=0.05)");
  });

  test("refuses a misspelt parameter instead of using the text's value", async () => {
    expect(
      await first(
        LEVY.PARAMS([
          ["model", VG],
          ["sigam", 0.3],
        ]),
      ),
    ).toEqual(cellError("#VALUE!", "sigam=0.3"));
  });
});

test.each([
  ["PARAMS", (model) => LEVY.PARAMS(model)],
  ["MOMENTS", (model) => LEVY.MOMENTS(model, 1)],
  ["SIMULATE", (model) => LEVY.SIMULATE(model, 100, 1, 1, 1)],
  ["EXOTIC", (model) => LEVY.EXOTIC(model, "call", 100, 100, 1, 0)],
  ["VEGAS", (model) => LEVY.VEGAS([[1, "call", 100, 1]], model, "")],
])("%s passes on the error that a failed fit left in the model's cell", async (_, formula) => {
  const failure = new CellError("#N/A", "No quote is left.");
  expect(await first(formula(failure))).toBe(failure);
});

test("MODELS lists every model with an example that prices", async () => {
  const [header, ...rows] = await LEVY.MODELS();
  expect(header).toEqual(["name", "title", "parameter", "meaning", "range", "example"]);
  expect([...new Set(rows.map(([name]) => name))]).toEqual(CATALOGUE.map(({ name }) => name));
  const prices = await LEVY.CALL(column(rows.map((row) => row[5])), 100, 100, 1, 0);
  expect(prices.filter(([price]) => !(price > 1 && price < 20))).toEqual([]);
});
