### What follows from a variant's layout, its cages and its sums.

## Layouts. $set and $other_set are letters.

common-peer = Whichever it is, it sees { AND($seen) }.

leftovers-law = { CAPITAL(HOUSES($lines)) } hold the same digits as { HOUSES($regions) }.
leftovers-sets = Then the cells that only the lines have (set A: { AND($a) }) hold the same as
    those that only the regions have (set B: { AND($b) }).
leftovers-no-room = { $placed ->
    [yes] Set { $other_set } has no room for any more of { OR($lost) } than set { $set } has already.
   *[no] Set { $other_set } has no room for { OR($lost) }.
}
leftovers-needs = Set { $other_set } has { $digit } in { AND($holders) }, so set { $set } still
    needs one, in { OR($places) }.

window = The cells where { HOUSES($rows) } cross { HOUSES($columns) } are a hidden window, which
    holds each digit once.
window-has = It has its { $digit } in { $holder }.
window-places = There, { $digit } fits only in { OR($places) }.
window-house = Its { $digit } is that of { $house }, where { $digit } fits only in { OR($places) }.

## Any sum. "They" are its empty cells, and $sums are written as 1+8.

sum-combinations = { $taken ->
    [0] { CAPITAL(SPELT($count)) } different digits make { $total } only as { OR($sums) }.
   *[other] With no { OR($taken) } left for them, { SPELT($count) } different digits make { $total }
        only as { OR($sums) }.
}
sum-no-combination = { $taken ->
    [0] No { SPELT($count) } different digits that make { $total } include { OR($lost) }.
   *[other] With no { OR($taken) } left for them, no { SPELT($count) } different digits that make
        { $total } include { OR($lost) }.
}
sum-live = Their candidates make { $total } only as { OR($sums) }.
sum-in-order = Taken in that order, their candidates leave only { OR($sums) }.
sum-some-fail = Some candidates cannot be part of that.
sum-rest-fails = { $others ->
    [one] With { OR($lost) } in { $cell }, { $others } would have to be { OR($rests) }, which it
        cannot.
   *[other] With { OR($lost) } in { $cell }, { AND($others) } would have to make { OR($rests) },
        which no candidates there do.
}
sum-no-fit = With { OR($lost) } in { $cell }, no candidates of { AND($others) } fit the sum.
sum-needs = Their candidates cannot make { $total } with no { $digit }.
sum-holds = One of them is therefore { $digit }.
sum-holds-in = One of them is therefore { $digit }, which fits only in { OR($places) }.

## Cages. $open are a cage's empty cells.

cage-of-one = { CAPITAL($cage) } has just that cell.
cage-empty = { CAPITAL($cage) } is made of { AND($open) }.
cage-so-far = { CAPITAL($cage) } has { $so_far } so far, which leaves { $rest } for { AND($open) }.
cage-overlap = In { $house }, only this cage has room for { AND($digits) }.
cage-conflict-cell = They cannot be { OR($blocked) }, which would leave nothing for { $cell }: it
    is { OR($digits) }.
cage-conflict = They cannot be { OR($blocked) }, which would leave nothing for { $cage }: it needs
    { OR($needs) }.
cage-left = That leaves their candidates only { OR($sums) }.

## The rule of 45. $innies are in the houses but not the cages, and $outies the other way about.

balance-within = { $houses ->
    [one] { CAPITAL($houses) } adds up to { $total }, and the cages within it to { $caged }.
   *[other] { CAPITAL(HOUSES($houses)) } add up to { $total }, and the cages within them to
        { $caged }.
}
balance-covered = { $houses ->
    [one] { CAPITAL($houses) } adds up to { $total }, and the cages that cover it to { $caged }.
   *[other] { CAPITAL(HOUSES($houses)) } add up to { $total }, and the cages that cover them to
        { $caged }.
}
balance-covered-but = { $houses ->
    [one] { CAPITAL($houses) } adds up to { $total }, and the cages that cover all of it but
        { AND($innies) } to { $caged }.
   *[other] { CAPITAL(HOUSES($houses)) } add up to { $total }, and the cages that cover all of them
        but { AND($innies) } to { $caged }.
}
# $caged, where there are few enough cages to add them aloud.
balance-added = { $terms } = { $total }
balance-placed-outside = Of that sum, { $value } lies outside, in { AND($cells) }.
balance-placed-inside = Another { $value } is placed inside, in { AND($cells) }.
balance-innies = That leaves { $rest } for { AND($innies) }.
balance-outies = The { $rest } too many must lie outside, in { AND($outies) }.
balance-equal = What is left inside, in { AND($innies) }, equals what sticks out, in
    { AND($outies) }.
balance-more = What is left inside, in { AND($innies) }, is { $by } more than what sticks out, in
    { AND($outies) }.
balance-less = What is left inside, in { AND($innies) }, is { $by } less than what sticks out, in
    { AND($outies) }.
balance-splits = This splits the { $total } cage at { $first }.
