import "./save-bar.css";

export interface SaveBar {
  tell(text: string): void;
  warn(text: string): void;
}

/** A line at the foot of the page that says whether the workbook is saved, with the way back to the sample. */
export function addSaveBar(onStartAgain: () => void): SaveBar {
  const bar = Object.assign(document.createElement("div"), { id: "saving" });
  const message = Object.assign(document.createElement("span"), { role: "status" });
  const button = Object.assign(document.createElement("button"), { textContent: "Start again from the sample" });
  button.addEventListener("click", onStartAgain);
  bar.append(message, button);
  document.body.append(bar);

  const show = (className: string) => (text: string) => {
    bar.className = className;
    if (message.textContent !== text) message.textContent = text;
  };
  return { tell: show(""), warn: show("warning") };
}
