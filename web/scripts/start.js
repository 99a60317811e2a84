// Starts the page, and then makes it work offline.

const element = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** Tells the page, by an `update-ready` event, when a new release is complete and waiting. */
async function keepOffline() {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register("sw.js");
  const offer = () => {
    if (registration.waiting && registration.active) dispatchEvent(new Event("update-ready"));
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();

  addEventListener("update-accepted", () => {
    // Another tab may have let the new release in already.
    if (!registration.waiting) return location.reload();
    serviceWorker.addEventListener("controllerchange", () => location.reload());
    registration.waiting.postMessage("activate");
  });

  // An installed app may stay open for weeks, and a first download may have been cut short.
  const check = () => {
    if (document.hidden) return;
    (registration.active ? registration.update() : keepOffline()).catch(() => {});
  };
  document.onvisibilitychange = check;
  window.ononline = check;
}

try {
  const page = await import(new URL("page.js", import.meta.url).href);
  await page.default();
  element("splash").remove();
  // The large downloads wait until the first game is under way. Play does not depend on them.
  setTimeout(() => keepOffline().catch(() => {}), 1000);
} catch (error) {
  console.error(error);
  element("splash-failure").hidden = false;
}
