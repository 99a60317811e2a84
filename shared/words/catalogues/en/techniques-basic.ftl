### Singles, intersections and subsets.

single-full-house = The last empty cell of { $house } is { $cell }, and only { $digit } is missing.

# $blockers hold the digit already. $struck are the empty cells that those do not see.
single-hidden = { $blockers ->
    [0] { $struck ->
        [0] In { $house }, { $digit } fits only in { $cell }: the other cells are filled.
       *[other] In { $house }, { $digit } fits only in { $cell }: { $digit } has been removed from
            { AND($struck) }.
    }
    [one] { $struck ->
        [0] In { $house }, { $digit } fits only in { $cell }: the { $digit } at { $blockers } rules
            out every other empty cell.
       *[other] In { $house }, { $digit } fits only in { $cell }: { $digit } has been removed from
            { AND($struck) }, and the { $digit } at { $blockers } rules out the rest.
    }
   *[other] { $struck ->
        [0] In { $house }, { $digit } fits only in { $cell }: the { $digit }s at { AND($blockers) }
            rule out every other empty cell.
       *[other] In { $house }, { $digit } fits only in { $cell }: { $digit } has been removed from
            { AND($struck) }, and the { $digit }s at { AND($blockers) } rule out the rest.
    }
}

# $struck are the digits that earlier steps removed.
single-naked = { $struck ->
    [0] Only { $digit } fits in { $cell }: every other digit is already in { single-sight }.
    [one] Only { $digit } fits in { $cell }: { $struck } has been removed, and the other digits are
        already in { single-sight }.
   *[other] Only { $digit } fits in { $cell }: { AND($struck) } have been removed, and any other
        digit is already in { single-sight }.
}
# In a puzzle that gives each cell its candidates.
single-naked-given = Only { $digit } fits in { $cell }: every other candidate that is given there
    is already in { single-sight }.
single-sight = { $sight ->
    [far] a cell that it sees
    [region] its row, column or region
   *[box] its row, column or box
}

intersection-places = In { $base }, { $digit } fits only in { OR($places) }.
intersection-cover = Whichever it is, that is the { $digit } of { $cover }.

subset-naked = The { SPELT($cells) } cells { AND($cells) } can hold only { AND($digits) }, so
    between them they use up those digits in { AND($houses) }.
subset-hidden = In { $house }, the digits { AND($digits) } fit only in { AND($cells) }.
subset-hidden-fills = They fill those { SPELT($count) } cells, leaving no room for any other digit.
