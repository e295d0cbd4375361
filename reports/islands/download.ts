/** Buttons in a figure's caption that save it as a file. */

export interface Download {
  label: string;
  extension: string;
  content(): string | Promise<Blob>;
}

export function offerDownloads(figure: HTMLElement, downloads: Download[]): void {
  const caption = figure.querySelector("figcaption")!, title = caption.textContent!;
  const page = location.pathname.replace(/.*\//, "").replace(/\.html$/, "");
  const name = `${page} ${title}`.toLowerCase().match(/[a-z0-9]+/g)?.join("-").slice(0, 120);
  const tools = caption.appendChild(document.createElement("span"));
  tools.className = "tools";
  for (const { label, extension, content } of downloads) {
    const button = tools.appendChild(document.createElement("button"));
    button.textContent = label;
    button.setAttribute("aria-label", `Download as ${label}: ${title}`);
    button.addEventListener("click", async () => {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([await content()]));
      link.download = `${name ?? "figure"}.${extension}`;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    });
  }
}
