const filters = document.getElementById("filters");
const rows = [...document.querySelectorAll("#scorecard tbody tr")];

function applyFilters() {
  const wanted = [...new FormData(filters)].filter(([, value]) => value);
  for (const row of rows) {
    row.hidden = !wanted.every(([key, value]) => row.dataset[key] === value);
  }
  const shown = rows.filter((row) => !row.hidden).length;
  filters.querySelector("output").textContent = `${shown} of ${rows.length} rows`;
}
filters.addEventListener("change", applyFilters);
applyFilters();
filters.hidden = false; // they need this script, as nothing else on the page does
