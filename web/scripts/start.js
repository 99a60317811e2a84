// Starts the page, and then makes it work offline.

const NOT_KEPT = "Lucidoku could not be stored for use offline, and will try again later.";

const element = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** Tells the page, by an `update-ready` event, when a new release is complete and waiting. */
async function keepOffline() {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register("sw.js");
  const offer = (/** @type {Event | undefined} */ change = undefined) => {
    const failed = /** @type {ServiceWorker | undefined} */ (change?.target)?.state === "redundant";
    if (failed && !registration.active) dispatchEvent(new CustomEvent("notify", { detail: NOT_KEPT }));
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

const address = (/** @type {string} */ file) => new URL(file, import.meta.url).href;

async function fetchCatalogue() {
  const response = await fetch(address("words/en.json"));
  if (!response.ok) throw new Error("the catalogue is missing");
  const json = await response.text();
  Object.assign(window, { lucidoku: { catalogue: () => json } });
}

const catalogue = fetchCatalogue();

/** Fetches a binary beside its script. A preload would be wasted on WebKit, which fetches again. */
async function load(/** @type {string} */ name, query = "") {
  const [binary, wasm] = await Promise.all([import(address(`${name}.js${query}`)), fetch(address(`${name}_bg.wasm`)), catalogue]);
  await binary.default({ module_or_path: wasm });
  return binary;
}

/** @type {Promise<unknown> | undefined} */
let study;
let failures = 0;

/** For frame/deferred.rs. A browser remembers a failed import, so each try has its own address. */
function loadStudy() {
  return (study ??= load("study", failures ? `?try=${failures}` : "").catch((error) => {
    study = undefined;
    failures++;
    throw error;
  }));
}

/** Takes the picture that sw.js holds, and leaves it where frame/bridge.rs looks. */
async function collectShare() {
  const name = `shared ${new URL("./", location.href)}`;
  const held = await caches.match("share", { cacheName: name });
  if (!held) return;
  // Read out whole, since the cache goes next.
  const [bytes, header] = [await held.arrayBuffer(), (/** @type {string} */ key) => held.headers.get(key) ?? ""];
  const pictureToRead = new File([bytes], decodeURIComponent(header("file-name")), { type: header("content-type") });
  Object.assign(window, { pictureToRead });
  await caches.delete(name);
}

try {
  Object.assign(window, { loadStudy });
  if (new URLSearchParams(location.search).get("photo") === "shared") await collectShare().catch(() => {});
  await load("page");
  element("splash").remove();
  // The large downloads wait until the first game is under way. Play does not depend on them.
  setTimeout(() => keepOffline().catch(() => {}), 1000);
} catch (error) {
  console.error(error);
  element("splash-failure").hidden = false;
}
