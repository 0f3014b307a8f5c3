import { useMemo, useState } from "react";

/** Keeps the same object for as long as a value that is read again and again stays equal. */
export function useSteady<Value>(value: Value): Value {
  const text = JSON.stringify(value);
  return useMemo(() => value, [text]);
}

/** The value as it was when the page was last shown, so that a hidden page starts no work. */
export function useWhileShown<Value>(value: Value, isShown: boolean): Value {
  const [kept, keep] = useState({ value });
  if (isShown && kept.value !== value) keep({ value });
  return isShown ? value : kept.value;
}
