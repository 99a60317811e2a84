intersection-places = In { $base }, { $digit } fits only in { OR($places) }.
intersection-cover = Whichever it is, that is the { $digit } of { $cover }.
