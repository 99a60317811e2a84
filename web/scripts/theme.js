// Runs before the first paint, so that a chosen theme never flashes the other one.
try {
  document.documentElement.dataset.theme = localStorage.getItem("lucidoku:1:preference:theme") ?? "";
} catch {
  // Without storage, the theme is the system's.
}
