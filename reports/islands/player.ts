/** A button and a slider that play a figure through its frames. Nothing moves until it is asked to. */

/** The milliseconds that a film takes, within the limits for one frame. */
const LENGTH = 5000, BRIEFEST = 40, LONGEST = 500;

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** It begins at the last frame, which the figure shows already. `show` is told of each change. */
export function player(title: string, times: string[], show: (frame: number) => void): HTMLElement {
  const last = times.length - 1, pause = Math.max(BRIEFEST, Math.min(LONGEST, LENGTH / last));
  const button = element("button"), clock = element("span");
  const slider = element("input", { type: "range", max: `${last}`, value: `${last}` });
  slider.setAttribute("aria-label", `Time: ${title}`);
  // Wide enough for any time, so that the slider keeps its length under the pointer.
  clock.style.width = `${Math.max(...times.map(({ length }) => length))}ch`;
  let timer: ReturnType<typeof setInterval> | undefined;

  function label(): void {
    button.textContent = timer ? "Pause" : "Play";
    button.setAttribute("aria-label", `${button.textContent}: ${title}`);
    slider.setAttribute("aria-valuetext", clock.textContent = times[slider.valueAsNumber]);
  }
  function stop(): void {
    clearInterval(timer);
    timer = undefined;
  }
  function goTo(frame: number): void {
    slider.valueAsNumber = frame;
    if (frame === last) stop();
    show(frame);
    label();
  }

  slider.addEventListener("input", () => (stop(), goTo(slider.valueAsNumber)));
  button.addEventListener("click", () => {
    if (timer) return stop(), label();
    timer = setInterval(() => goTo(slider.valueAsNumber + 1), pause);
    goTo(slider.valueAsNumber % last);
  });
  label();
  const controls = element("div", { className: "player" });
  controls.append(button, slider, clock);
  return controls;
}

/** Lays a map's frames, one at a time, over its field. */
export function sheetIsland(sheet: HTMLElement): void {
  const figure = sheet.closest("figure")!, frames = [...sheet.querySelectorAll("li")];
  const [left, top, width, height] = sheet.dataset.place!.split(" ");
  const image = element("img", { className: "frame-now", alt: "" });
  const show = (frame: number): string => image.src = frames[frame].querySelector("img")!.src;
  Object.assign(image.style, { left, top, width, height });
  show(frames.length - 1);
  figure.querySelector(".stage")!.append(image);
  const title = figure.querySelector("figcaption span")!.textContent!;
  sheet.before(player(title, frames.map(({ textContent }) => textContent!), show));
}
