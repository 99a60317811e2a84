### The techniques of variants, with the attributes that lessons-classic.ftl describes.

technique-cage-sum =
    .title = Last cell of a cage
    .noun = last cell of a cage
    .look-for = A cage with one empty cell.
    .why = The cage adds up to its sum, so the last cell takes what the others leave.

technique-innie =
    .title = Innie
    .noun = innie
    .look-for = A row, column or box, or two or three together, whose cages fill all of it but one
        empty cell.
    .why = A house of nine adds up to 45. Take away its cages and its other digits, and what is left
        is the cell. Players call this the rule of 45.

technique-outie =
    .title = Outie
    .noun = outie
    .look-for = A row, column or box, or two or three together, covered by cages that stick out by
        one empty cell.
    .why = A house of nine adds up to 45. Whatever its cages make beyond that must be in the cell
        that sticks out.

technique-cage-combination =
    .title = Cage combination
    .noun = cage combination
    .look-for = A cage whose sum is very small or very large for its size, such as 3, 4, 16 or 17 in
        two cells. Digits that are placed shorten the list further.
    .why = The digits of a cage all differ, so only a few sets of them make its sum. A digit that is
        in none of those cannot be in the cage.

technique-cage-fit =
    .title = Cage fit
    .noun = cage fit
    .look-for = A cage whose cells have lost some candidates. Try each candidate, and see whether
        the other cells can make up the rest.
    .why = A candidate that is part of no way to make the sum is false.

technique-thermometer =
    .title = Thermometer
    .noun = thermometer
    .look-for = A thermometer that is long, or that has a placed digit or a cell with few
        candidates.
    .why = Its digits rise from the bulb. Each cell is above the least that the cell before it can
        hold, and below the most that the cell after it can hold.

technique-kropki-dot =
    .title = Kropki dot
    .noun = Kropki dot
    .look-for = A black dot, or any dot beside a cell with few candidates.
    .why = A white dot joins consecutive digits, and a black dot a digit and its double. A candidate
        with no partner across the dot is false, and a digit that every pair has is at the dot.

technique-arrow-sum =
    .title = Arrow sum
    .noun = arrow sum
    .look-for = A long arrow, a circle with small candidates, or an arrow with few empty cells.
    .why = The digits along an arrow add up to its circle. They may repeat, unless they see each
        other. A candidate that is part of no such sum is false.

technique-cage-must-hold =
    .title = Digit that a cage must hold
    .noun = digit that a cage must hold
    .look-for = A digit that is in every combination that a cage has left, as 1 is when three cells
        make 8.
    .why = The digit is somewhere in the cage. If only one cell can take it, it goes there, and
        otherwise no cell that sees all its places can have it.

technique-common-peer =
    .title = Common peer
    .noun = common peer
    .look-for = A digit with two or three places in a house, and a cell elsewhere that sees them
        all: along a diagonal, within a cage or a region, or by a knight's or a king's move.
    .why = The house must hold the digit in one of those places, and each of them rules it out of
        that cell.

technique-hidden-window =
    .title = Hidden window
    .noun = hidden window
    .look-for = In a windoku, the nine cells that three rows or columns have left beside their two
        windows, and the nine that are in line with no window.
    .why = Three rows hold each digit three times, and their two windows take two of each. What is
        left holds each digit once, like any house. So does the last set of nine, which is what the
        other eight leave.

technique-law-of-leftovers =
    .title = Law of leftovers
    .noun = law of leftovers
    .look-for = In a jigsaw, some rows or columns side by side, and as many regions that nearly
        cover them.
    .why = Both hold each digit equally often. Leave out the cells that they share, and the cells
        that only the lines have hold the same digits as those that only the regions have.

technique-cage-splitting =
    .title = Cage splitting
    .noun = cage splitting
    .look-for = A cage that crosses the edge of a house, where the rule of 45 gives the sum of one
        part.
    .why = Each part then has a sum of its own, and works as a smaller cage with fewer combinations.

technique-innies =
    .title = Sum of innies
    .noun = sum of innies
    .look-for = One or more houses whose cages fill all but a few cells.
    .why = Those cells add up to what the cages leave of 45 a house. They work as a cage does,
        except that cells which do not see each other may repeat a digit.

technique-outies =
    .title = Sum of outies
    .noun = sum of outies
    .look-for = One or more houses covered by cages that stick out by a few cells.
    .why = Those cells add up to what the cages make beyond 45 a house. They work as a cage does,
        except that cells which do not see each other may repeat a digit.

technique-cage-overlap =
    .title = Cage and house overlap
    .noun = cage and house overlap
    .look-for = A house in which all the places for a digit lie in one cage.
    .why = The house must hold the digit, so the cage has it. Every combination that lacks it is
        ruled out.

technique-cage-conflict =
    .title = Cage conflict
    .noun = cage conflict
    .look-for = A cage, and a cell or another cage that sees all of it, each with few choices left.
    .why = A combination that would leave the other with nothing is ruled out. Two cells that make 5
        need a 3 or a 4, so two beside them that make 7 cannot be 3+4.

technique-innie-outie-difference =
    .title = Innie and outie difference
    .noun = innie and outie difference
    .plural = uses of innie and outie difference
    .look-for = A house with a cell or two that its cages leave over, and a cell or two by which
        they stick out.
    .why = The rule of 45 gives neither sum, but it gives their difference. A candidate on one side
        that the other side cannot match is false.
