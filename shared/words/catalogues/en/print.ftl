### What a booklet has on its pages, and why one cannot be made.

# The name of a document that was given none.
print-untitled = Sudoku
print-name = Name
print-date = Date
print-answers = Answers
# Where the title is a picture, this follows it, and $title is empty.
print-answers-of = { $title } · Answers
print-caption-classic = { $low ->
    [0] { $level } · under { $high } min
   *[other] { $level } · { $low }–{ $high } min
}
print-caption-variant = { $title } · { $level }

## Each is a clause, with no capital and no stop.

print-bad-per-page = a page holds 1, 2, 4 or 6 puzzles
print-bad-count = a booklet holds from 1 to { $most } puzzles
print-long-title = the title is longer than the limit of { $most } characters
print-bad-base = the app's address must start with http:// or https://, and have no spaces and at most { $most } characters
print-big-code = a puzzle's rules make its QR code too big: put fewer puzzles on a page, or leave the codes out
print-title-left-out = the title is left off the pages, because a PDF's own fonts lack { $letters }
print-title-borrowed = the PDF has no font of its own for { $letters }, so a reader or printer that also has none will show blanks or empty boxes in the title
