import axe from "axe-core";
import type { Frame } from "playwright-core";

/** What axe-core objects to in the frame as it stands. */
export async function violationsIn(frame: Frame): Promise<string[]> {
  if (!(await frame.evaluate(() => "axe" in window))) await frame.evaluate(axe.source);
  return frame.evaluate(async () => {
    // Colours are judged once they have stopped changing.
    const ending = document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime < Infinity);
    await Promise.allSettled(ending.map(({ finished }) => finished));
    // Fluent's focus guards are hidden yet focusable by design: they hand the focus on at once.
    const { violations } = await window.axe.run({ exclude: ["[data-tabster-dummy]"] }, { resultTypes: ["violations"] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(
        ({ html, failureSummary }) => `${id}: ${html.replace(/ class="[^"]*"/g, "").slice(0, 200)} ${failureSummary}`,
      ),
    );
  });
}

/** The start of the text of each box that scrolls sideways. */
export function sidewaysScrollingIn(frame: Frame): Promise<string[]> {
  return frame.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll("main, div")]
      .filter((box) => box.tagName !== "DIV" || /auto|scroll/.test(getComputedStyle(box).overflowX))
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box: HTMLElement) => `scrolls sideways: ${box.innerText.slice(0, 60)}`),
  );
}
