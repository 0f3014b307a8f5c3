const COMMANDS = {
  playground: require("./playground"),
  sideload: require("./sideload"),
  serve: require("./serve"),
  site: require("./site"),
};

function usage() {
  const entries = Object.entries(COMMANDS).map(([name, { summary, operand, options }]) => {
    const flags = Object.entries(options).map(([key, { value }]) => `[--${key}${value ? ` ${value}` : ""}]`);
    return `  ${["levy-excel", name, operand, ...flags].filter(Boolean).join(" ")}\n      ${summary}`;
  });
  return ["Usage:", ...entries].join("\n\n");
}

module.exports = { COMMANDS, usage };
