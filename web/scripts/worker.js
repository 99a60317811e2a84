// Hosts the worker binary that this worker is named after. Messages to the page start with a
// letter: a(cknowledged), r(eply), d(one), f(ailed), l(oading failed) or c(rashed).

const scope = /** @type {DedicatedWorkerGlobalScope & {answer(json: string): Promise<string>}} */ (
  /** @type {unknown} */ (self)
);

const loaded = import(`./${scope.name}.js`)
  .then((binary) => binary.default())
  .then(() => true, () => false);

scope.onmessage = async (/** @type {MessageEvent<string>} */ { data }) => {
  scope.postMessage("a");
  scope.postMessage((await loaded) ? await scope.answer(data) : "l");
};

scope.onunhandledrejection = () => scope.postMessage("c");
