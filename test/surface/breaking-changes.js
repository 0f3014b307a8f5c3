function listProblem(name, before, now) {
  const moved = before.findIndex((item, i) => item !== now[i]);
  if (moved >= 0) return `place ${moved + 1} was ${before[moved]} and is now ${now[moved] ?? "gone"}`;
  const required = name.startsWith("arguments of") && now.slice(before.length).find((item) => !item.startsWith("["));
  return required && `the new argument ${required} must be optional`;
}

function setProblem(name, before, now) {
  const lost = before.filter((item) => !now.includes(item));
  return lost.length > 0 && `lost ${lost.join(", ")}`;
}

/** What in `current` could break a workbook or a program that was written for `stored`. */
function breakingChanges(stored, current) {
  return Object.entries({ lists: listProblem, sets: setProblem }).flatMap(([kind, problemOf]) =>
    Object.entries(stored[kind]).flatMap(([name, before]) => {
      const problem = name in current[kind] ? problemOf(name, before, current[kind][name]) : "gone";
      return problem ? [`${name}: ${problem}`] : [];
    }),
  );
}

module.exports = { breakingChanges };
