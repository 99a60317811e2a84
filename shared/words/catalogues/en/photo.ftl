### Why a picture is not simply read.

photo-no-grid = No Sudoku grid was found in the picture.
photo-part-of-grid = No whole grid was found. The picture must show all nine rows and nine columns.
photo-other-size = The grid does not seem to be 9 by 9, and only that size can be read.
photo-variant = This looks like a variant. Only its digits were read, and not its other rules.
# A ring is the handle by which the player drags a corner.
photo-variant-or-off-corners = Check that each ring is on a corner of the grid. If so, this looks like a
    variant, and only its digits were read.
photo-not-proper = The givens as read do not have exactly one solution. A digit may be misread, or
    the puzzle may be a variant.
photo-doubtful-cells = Some cells were hard to read. Check them against the picture.

## Clauses, with no capital and no stop.

photo-corners = the four corners must go round the grid, without crossing
photo-not-pixels = { $bytes } bytes are not the pixels of a picture of { $width } by { $height }
