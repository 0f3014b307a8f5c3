import { type RefObject, useLayoutEffect, useState } from "react";

/** The element's width in pixels, kept up to date as the pane is resized. It is 0 until the element is first shown. */
export function useWidth(element: RefObject<HTMLElement>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const measure = (): void => setWidth((known) => target.clientWidth || known);
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return width;
}
