### Learn: the list of lessons, a lesson, and practice.

## The list

learn-about = { $count } techniques, in the order to learn them. Each has a lesson on a live board,
    and positions to practise on.
learn-times-right = { $count } right
learn-also-called = Also called: { JOIN($names) }
learn-next-up = Next up: { $technique }
learn-search = Find a technique
learn-search-example = Find a technique, such as Y-wing
learn-none-found = No lesson goes by that name.
learn-unknown = There is no such lesson: { $why }.
learn-setting-up = Setting up the board…
learn-all = All lessons

## A lesson

learn-this-example = This example
learn-an-example = An example
learn-board-shows = The board shows
learn-before = Before
learn-pattern = The pattern
learn-after = After
learn-step-made = The position once the step is made.
learn-look-for = What to look for
learn-why = Why it works
learn-practise = Practise
learn-another = Another example
learn-terms = The words used here
learn-other-names = Also called: { JOIN($names) }.
learn-next-lesson = Next lesson: { $technique }
# The first hint comes between these two.
learn-spot-it = Can you spot it?
learn-light-digit = Pick a filled cell to light its digit everywhere.

## Practice

practice-place = Find the pattern. Pick the cell that it fills, and then the digit.
practice-remove = Find the pattern. Strike out a candidate that it removes: pick the cell, and then
    the digit.
practice-check = Check
practice-hint = Hint
practice-show = Show me
practice-answer = The answer
practice-next = Next position
practice-lesson = Lesson
practice-so-far = Practice: { $count } right so far
practice-pick-cell = Pick a cell first.
practice-no-candidate = { $digit } is not a candidate in { $cell }.
practice-no-answer = Pick a cell and then a digit, to give an answer.
practice-checking = Checking…
practice-start-from-lit = Start from the lit cells.
# A screen reader says these.
practice-placed = { $digit } placed in { $cell }
practice-struck-out = { $digit } struck out in { $cell }
practice-taken-back = { $digit } taken back in { $cell }
