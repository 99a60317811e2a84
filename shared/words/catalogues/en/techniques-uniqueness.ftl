### Patterns that would give a puzzle a second solution.

## The danger.

deadly-pair = If { AND($cells) } held only { AND($pair) }, the two digits could be swapped there,
    and the puzzle would have a second solution.
deadly-grave = But for { AND($extras) }, every empty cell has two candidates, and every candidate
    has two places in each house.
deadly-extra = the { AND($digits) } in { $cell }
deadly-grave-danger = A grid like that has two solutions or none.

## The ways out. $extra are the candidates beyond the pattern's, and $exits the cells that have them.

deadly-one-exit = Only { $cell } can prevent that, by being { OR($extra) }.
deadly-one-digit = { $exits ->
    [2] To prevent that, { OR($exits) } must be { $digit }, and no cell that sees both can be.
   *[other] To prevent that, { OR($exits) } must be { $digit }, and no cell that sees them all can be.
}
deadly-exits = To prevent that, one of { AND($exits) } must be { OR($extra) }.
deadly-subset = Together with { AND($cells) }, that cell uses up { AND($digits) } in { $house }.
deadly-locked = The other must be { $digit }, which fits nowhere else in { $house }.

## $corner, $beside, $opposite and $below are a rectangle's cells; $other is its other digit.

rectangle-crossed = In { HOUSES($sides) }, { $digit } fits only on this rectangle, so it takes one
    diagonal.
rectangle-crossed-if = If that were { $beside } and { $below }, then { $corner } and { $opposite }
    would both be { $other }, which is that very pattern.
rectangle-hidden = In { HOUSES($sides) }, { $digit } fits only on this rectangle.
rectangle-hidden-if = If { $opposite } were { $other }, then { $beside } and { $below } would be
    { $digit }, and { $corner } would be { $other }, which is that very pattern.
