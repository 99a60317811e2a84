### Forcing chains: a sentence for the whole, and a numbered line for each forced digit.

## Clauses that the sentences below quote.

forcing-fact = { $on ->
    [yes] { $cell } is { $digit }
   *[no] { $cell } is not { $digit }
}
forcing-outcome = { $places ->
    [yes] each case forces { $digit } into { $cell }
   *[no] each case rules out { $digit } in { $cell }
}
forcing-cannot-be = { AND($cells) } cannot be { OR($digits) }

## A $failure.

forcing-no-place = { $house } has no place for { $digit }
forcing-no-candidate = { $cell } has no candidate left
forcing-no-solution = there is no solution
forcing-broken = { $rule } cannot be completed

## A $pattern.

forcing-intersection = the { AND($digits) } of { AND($base) } lies in { AND($crossed) }
forcing-naked-pair = { AND($cells) } hold only { AND($digits) } (a naked pair)
forcing-hidden-pair = { AND($digits) } fit only in { AND($cells) } (a hidden pair)
forcing-x-wing = the { AND($digits) }s of { AND($base) } lie in { AND($crossed) } (an X-wing)

## The whole.

forcing-contradiction = If { forcing-fact }, then in the end { $failure }.
forcing-region = In { $house }, { $digit } goes in { OR($cells) }, and { $outcome }.
forcing-cell = Cell { $cell } is { OR($digits) }, and { $outcome }.
forcing-either = Either { forcing-fact } or it is not, and { $outcome }.

## The lines. $lines are the numbers of those that a line rests on, or `previous`.

forcing-suppose = Suppose { forcing-fact }.
forcing-suppose-also = Suppose also { forcing-fact }.
forcing-case = Case { $case }: suppose { forcing-fact }.
forcing-cited = { $lines ->
    [0] { "" }
    [one] { " " }(line { $lines })
   *[other] { " " }(lines { JOIN($lines) })
}
forcing-last-place = { $lines ->
    [previous] Then { $house }'s { $digit } is in { $cell }.
   *[other] Now { $house }'s { $digit } is in { $cell }{ forcing-cited }.
}
forcing-last-digit = { $lines ->
    [previous] Then { $cell } must be { $digit }.
   *[other] Now { $cell } must be { $digit }{ forcing-cited }.
}
forcing-pattern = { $lines ->
    [previous] Then { $pattern }, so { AND($outcome) }.
   *[other] Now { $pattern }{ forcing-cited }, so { AND($outcome) }.
}
forcing-tie = { $lines ->
    [previous] Then { $rule } rules out { AND($candidates) }.
   *[other] Now { $rule } rules out { AND($candidates) }{ forcing-cited }.
}
forcing-dead-end = { $lines ->
    [previous] Then { $failure }.
   *[other] Now { $failure }{ forcing-cited }.
}
forcing-rules-out = { $line ->
    [previous] That rules out { $digit } in { $cell }.
   *[other] Line { $line } rules out { $digit } in { $cell }.
}
forcing-inner = Lines { $first }–{ $last } rule out { AND($candidates) }.
# An item of $candidates.
forcing-candidates = { OR($digits) } in { $cell }

## A $rule that a chain runs through, unless it is a clue with a name of its own.

tie-house = { $house }
tie-hidden-window = the hidden window of { $cells }
tie-leftovers = the law of leftovers on { HOUSES($lines) } ({ AND($first) } hold what
    { AND($second) } do)
tie-balance = the sum of { HOUSES($houses) } ({ $equation })
tie-total = { JOIN($cells, with: "+") } = { $total }
tie-more = { $by ->
    [0] { JOIN($innies, with: "+") } = { JOIN($outies, with: "+") }
   *[other] { JOIN($innies, with: "+") } = { JOIN($outies, with: "+") }+{ $by }
}
tie-less = { JOIN($innies, with: "+") }+{ $by } = { JOIN($outies, with: "+") }
