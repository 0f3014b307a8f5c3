// Excel for Mac runs add-ins in the system's WebKit, where one piece of unknown syntax fails a whole script.
const language = require("eslint-plugin-es-x");

const OLDEST_SAFARI = "15.4";

/** Only arrays and strings have these, so any call of them is reported, whether or not its object's type is known. */
const NEWER_METHODS = [
  ...["toreversed", "tosorted", "tospliced"].map((name) => `array-prototype-${name}`),
  ...["iswellformed", "towellformed"].map((name) => `string-prototype-${name}`),
];

/** For ESLint: that Safari has ES2022, less the first two of these rules and with the third. */
const languageOfOldestSafari = {
  plugins: { "es-x": language },
  rules: {
    ...language.configs["flat/restrict-to-es2022"].rules,
    "es-x/no-regexp-lookbehind-assertions": "error",
    "es-x/no-class-static-block": "error",
    "es-x/no-array-prototype-findlast-findlastindex": "off",
    ...Object.fromEntries(NEWER_METHODS.map((name) => [`es-x/no-${name}`, ["error", { aggressive: true }]])),
    // A pattern that is put together from strings escapes the rule for lookbehinds.
    "no-restricted-syntax": [
      "error",
      {
        selector: String.raw`Literal[value=/\(\?<[=!]/], TemplateElement[value.raw=/\(\?<[=!]/]`,
        message: `Safari ${OLDEST_SAFARI} has no lookbehinds.`,
      },
    ],
  },
};

module.exports = { languageOfOldestSafari, OLDEST_SAFARI };
