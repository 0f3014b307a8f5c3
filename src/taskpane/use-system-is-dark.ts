import { useSyncExternalStore } from "react";

const darkQuery = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

function subscribe(onChange: () => void): () => void {
  const query = darkQuery();
  query.addEventListener("change", onChange);
  return () => query.removeEventListener("change", onChange);
}

export function useSystemIsDark(): boolean {
  return useSyncExternalStore(subscribe, () => darkQuery().matches);
}
