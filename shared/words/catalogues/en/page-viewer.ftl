### The controls of the page's viewer, which shows a step a line at a time.

viewer-lines = Lines
viewer-previous = Previous line
viewer-next = Next line
viewer-fold = Fold these lines
viewer-unfold = Open these { $count } lines
viewer-argument = The argument
viewer-whole-argument = The whole argument
