### What the page's workers say for themselves. A $cause is a clause, with no capital and no stop.

worker-stopped = The background solver stopped unexpectedly.
worker-not-loaded = The solver could not be downloaded. Check the connection and try again.
worker-not-started = This browser cannot start a worker.
worker-bad-request = The request could not be read: { $error }.
worker-bad-reply = An answer could not be read: { $error }.
worker-download-lost = { $path } could not be downloaded. Check the connection and try again.
worker-download-missing = { $path } is missing: the server answered { $status }.
worker-no-booklet = There is no booklet: { $cause }.

## The network's worker.

worker-file-lost = The file could not be downloaded. Check the connection and try again.
worker-cannot-run = The network cannot run, because { $cause }.
worker-no-engine-run = No engine was run: { $cause }.
worker-not-taken = { FORM($cause, form: "plain") }.
worker-bad-corners = The four corners must go round the grid, without crossing.
worker-bad-picture = The picture cannot be read, because { $cause }.
worker-picture-damaged = The picture is damaged, or of a kind that this browser cannot decode.
worker-picture-too-large = The picture is { $width } by { $height } pixels. In this browser, the limit for its kind is { $limit } megapixels.
