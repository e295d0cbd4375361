/** Filters the list of experiments, from its form or from a cell of the matrix. */

const CHOICES = ["group", "property", "verdict"];

export function filterIsland(form: HTMLFormElement): void {
  const rows = [...document.querySelectorAll<HTMLElement>(".experiments tbody tr")];
  const field = (name: string): HTMLInputElement =>
    form.elements.namedItem(name) as HTMLInputElement;

  function fits({ dataset, textContent }: HTMLElement): boolean {
    const text = `${textContent} ${dataset.text}`.toLowerCase();
    return field("text").value.toLowerCase().split(/\s+/).every((word) => text.includes(word)) &&
      CHOICES.every((name) => {
        const { value } = field(name), own = dataset[name]!;
        return value === "" || own === value || own.split(" ").includes(value);
      });
  }

  function apply(): void {
    for (const row of rows) row.hidden = !fits(row);
    const shown = rows.filter((row) => !row.hidden).length;
    form.querySelector("output")!.value = `${shown} of ${rows.length}`;
  }

  for (const cell of document.querySelectorAll<HTMLElement>(".matrix a[data-group]")) {
    cell.addEventListener("click", () => {
      for (const name of ["text", ...CHOICES]) field(name).value = cell.dataset[name] ?? "";
      apply();
    });
  }
  form.addEventListener("input", apply);
  form.addEventListener("submit", (event) => event.preventDefault());
  // Going back to the page restores the form's values only after this script has run.
  addEventListener("pageshow", apply);
  form.hidden = false;
  apply();
}
