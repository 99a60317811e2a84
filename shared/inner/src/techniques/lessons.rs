//! A short lesson for each technique.

use super::Technique;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Lesson {
    pub look_for: &'static str,
    /// Why the technique is sound, and what follows from it.
    pub why: &'static str,
}

impl Lesson {
    /// The words that the lessons take for granted.
    pub const TERMS: &'static str = "A house is a row, a column or a box. Two cells see each other \
        if they share a house. A candidate, or pencil mark, is a digit that a cell may still hold. \
        r3c7 is the cell in row 3 and column 7.";
}

impl Technique {
    pub fn lesson(self) -> Lesson {
        let (look_for, why) = match self {
            Self::FullHouse => (
                "A row, column or box with one empty cell.",
                "Every house holds every digit, so the last cell takes the one that is missing.",
            ),
            Self::HiddenSingle => (
                "Pick a digit and a house that lacks it. Cross out each empty cell that sees \
                 that digit elsewhere, and see whether one cell is left.",
                "The house must hold the digit somewhere, and there is nowhere else for it.",
            ),
            Self::NakedSingle => (
                "A cell whose row, column and box already hold all digits but one, or a cell \
                 with one pencil mark left.",
                "The cell must hold something, and only one digit is left.",
            ),
            Self::Pointing => (
                "A box in which all the places for a digit lie in one row or one column.",
                "The box must hold the digit, so the line gets it inside that box. The rest of \
                 the line cannot have it too.",
            ),
            Self::Claiming => (
                "A row or column in which all the places for a digit lie in one box.",
                "The line must hold the digit, so the box gets it on that line. The rest of the \
                 box cannot have it too.",
            ),
            Self::LockedPair => (
                "Two cells with the same two candidates and no others, which share both a box \
                 and a line.",
                "The two cells take both digits between them, so neither digit can go anywhere \
                 else in the box or in the line.",
            ),
            Self::NakedPair => (
                "Two cells of one house with the same two candidates and no others.",
                "One cell takes one digit and the other takes the other. Either way round, no \
                 other cell of the house can have them.",
            ),
            Self::HiddenPair => (
                "Two digits that fit in only the same two cells of a house. Other candidates \
                 there may hide them.",
                "Both digits need a cell, and these are the only two. That leaves no room in \
                 them for anything else.",
            ),
            Self::LockedTriple => (
                "Three cells that share both a box and a line, and have only three candidates \
                 between them.",
                "The three cells take all three digits, so none of these can go anywhere else in \
                 the box or in the line.",
            ),
            Self::NakedTriple => (
                "Three cells of one house with only three candidates between them. No cell need \
                 have all three: 12, 23 and 13 will do.",
                "Three cells need three different digits, so they use all of them, and the rest \
                 of the house has none.",
            ),
            Self::XWing => (
                "Two rows in which a digit has only two places, in the same two columns. Rows \
                 and columns may swap roles.",
                "The digit takes one diagonal of the rectangle or the other. Either way both \
                 columns get it there, so it goes from their other cells.",
            ),
            Self::HiddenTriple => (
                "Three digits that fit in only three cells of a house between them.",
                "Three digits need three cells, so they fill these, and every other candidate in \
                 them goes.",
            ),
            Self::Swordfish => (
                "Three rows whose places for a digit all lie in the same three columns, or the \
                 other way about. A row may use just two of them.",
                "Each row puts the digit in a different one of the columns, which uses up all \
                 three. It goes from the columns' other cells.",
            ),
            Self::Skyscraper => (
                "Two rows, or two columns, with two places each for a digit. One end of each \
                 lines up, as the base; the other two ends are the roof.",
                "The base can hold the digit only once, so at least one roof cell has it. It \
                 goes from any cell that sees both roof cells.",
            ),
            Self::TwoStringKite => (
                "A row and a column with two places each for a digit, where one end of each lies \
                 in the same box.",
                "The box can hold the digit only once, so at least one of the far ends has it. \
                 It goes from the cell that sees both far ends.",
            ),
            Self::XyWing => (
                "A pivot cell with candidates XY that sees two pincer cells, XZ and YZ.",
                "If the pivot is X, one pincer is Z; if it is Y, the other is. Z goes from any \
                 cell that sees both pincers.",
            ),
            Self::XyzWing => (
                "A pivot cell with candidates XYZ that sees two pincer cells, XZ and YZ.",
                "Either the pivot is Z, or it forces Z into a pincer. Z goes from any cell that \
                 sees all three.",
            ),
            Self::UniqueRectangle1 => (
                "Four cells in two rows, two columns and two boxes. Three have the same two \
                 candidates and no others; the fourth has more.",
                "If all four held just those digits, swapping them would give a second solution. \
                 A proper puzzle has one, so the fourth cell holds neither.",
            ),
            Self::UniqueRectangle2 => (
                "A rectangle in two boxes with the same two candidates at each corner, where the \
                 two corners of one side have the same single extra candidate.",
                "Without the extra digit the rectangle could be filled in two ways. So one of \
                 those corners has it, and it goes from any cell that sees both.",
            ),
            Self::UniqueRectangle4 => (
                "A rectangle in two boxes with the same two candidates at each corner. Two \
                 corners have extras, and are a house's only places for one of the two digits.",
                "One of those corners takes that digit. If the other took the second digit, the \
                 rectangle could be filled in two ways, so the second digit goes from both.",
            ),
            Self::BugPlusOne => (
                "Every empty cell has two candidates, but for one that has three. Look for its \
                 digit that has three places in its row.",
                "Without that candidate, each digit would have two places in each house, and any \
                 solution would have a twin made of the other candidates. So it is true.",
            ),
            Self::TurbotFish => (
                "Two houses of any kind with two places each for a digit, where one end of the \
                 first sees one end of the second.",
                "The ends that see each other cannot both hold the digit, so one of the far ends \
                 does. It goes from any cell that sees both far ends.",
            ),
            Self::EmptyRectangle => (
                "A box whose places for a digit all lie in one row and one column, and a line \
                 outside it with two places, one of them in that row or column.",
                "Either the line's far end has the digit, or its near end does and pushes the \
                 box's digit into the other arm. It goes from the cell where that arm meets the \
                 far end's line.",
            ),
            Self::RemotePair => (
                "A chain of four or more cells with the same two candidates, each of which sees \
                 the next.",
                "The digits take turns along the chain, so the ends of an even chain hold one \
                 each. Both go from any cell that sees both ends.",
            ),
            Self::WWing => (
                "Two cells with the same two candidates, X and Z, and a house in which every \
                 place for X sees one of them.",
                "If both cells were X, that house would have no X. So one of them is Z, and Z \
                 goes from any cell that sees both.",
            ),
            Self::NakedQuad => (
                "Four cells of one house with only four candidates between them.",
                "Four cells need four different digits, so they use all of them, and the rest of \
                 the house has none.",
            ),
            Self::Jellyfish => (
                "Four rows whose places for a digit all lie in the same four columns, or the \
                 other way about.",
                "Each row puts the digit in a different one of the columns, which uses up all \
                 four. It goes from the columns' other cells.",
            ),
            Self::HiddenQuad => (
                "Four digits that fit in only four cells of a house between them.",
                "Four digits need four cells, so they fill these, and every other candidate in \
                 them goes.",
            ),
            Self::UniqueRectangle3 => (
                "A rectangle in two boxes with the same two candidates at each corner, where the \
                 two corners of one side have extras. Treat those extras as one cell, and look \
                 for a naked subset with it.",
                "One of the corners must take an extra, or the rectangle could be filled in two \
                 ways. That corner and the rest of the subset then use up the subset's digits.",
            ),
            Self::UniqueRectangle5 => (
                "A rectangle in two boxes with the same two candidates at each corner, where \
                 opposite corners, or three corners, have the same single extra candidate.",
                "Without the extra digit the rectangle could be filled in two ways. So one of \
                 those corners has it, and it goes from any cell that sees them all.",
            ),
            Self::UniqueRectangle6 => (
                "A rectangle in two boxes with the same two candidates at each corner, and \
                 extras on one diagonal only. One of the two digits forms an X-wing on it.",
                "That digit takes one diagonal. On the diagonal with the extras it would leave a \
                 rectangle that can be filled in two ways, so it goes from there.",
            ),
            Self::HiddenRectangle => (
                "A rectangle in two boxes, with one corner that has just the two candidates X \
                 and Y. In the row and the column of the opposite corner, X fits only on the \
                 rectangle.",
                "If the opposite corner were Y, its neighbours would be X and the first corner \
                 Y, which could be swapped for a second solution. So Y goes from the opposite \
                 corner.",
            ),
            Self::AvoidableRectangle => (
                "A rectangle in two boxes with no given, of which you have already filled two or \
                 three corners, using just two digits.",
                "If you finished it with those digits, swapping them would give a second \
                 solution, since no given holds them in place. So some other digit must go in.",
            ),
            Self::UniqueLoop => (
                "Six or more cells with the same two candidates, such that every row, column and \
                 box has two of them or none. Only a few have extras.",
                "As in a unique rectangle, the two digits could be swapped all round the loop. \
                 So one of the extras is true, with the same consequences.",
            ),
            Self::Bug => (
                "Nearly every empty cell has two candidates, and but for a few extras every \
                 digit has two places in each house. The name stands for bivalue universal \
                 grave.",
                "Without the extras any solution would have a twin made of the other candidates. \
                 So one of the extras is true, and whatever clashes with all of them goes.",
            ),
            Self::FinnedXWing => (
                "An X-wing that is spoilt by one or two more places, the fins, in the box of one \
                 corner.",
                "Either a fin has the digit or the X-wing holds. What the X-wing would remove \
                 still goes, if it also sees every fin.",
            ),
            Self::SashimiXWing => (
                "A finned X-wing in which the corner beside the fins is missing.",
                "Either a fin has the digit, or the three corners that are left put it in both \
                 cover lines. It goes from the cells of those lines that see every fin.",
            ),
            Self::SimpleColouring => (
                "Take one digit. Wherever a house has two places for it, give them opposite \
                 colours, and spread the colours as far as they reach.",
                "One colour is wholly true and the other wholly false. A colour that appears \
                 twice in a house is the false one, and a cell that sees both colours cannot \
                 have the digit.",
            ),
            Self::MultiColouring => (
                "Colour two separate networks of one digit, and look for a colour of one that \
                 sees a colour of the other.",
                "Those two colours cannot both be true, so one of their opposites is, and a cell \
                 that sees both opposites loses the digit. A colour that sees both colours of \
                 the other network is false.",
            ),
            Self::FinnedSwordfish => (
                "A swordfish that is spoilt by a few more places, the fins, all in one box.",
                "Either a fin has the digit or the swordfish holds. What the swordfish would \
                 remove still goes, if it also sees every fin.",
            ),
            Self::SashimiSwordfish => (
                "A finned swordfish in which one line has a single place besides its fins.",
                "Either a fin has the digit, or the three lines put it in the three cover lines. \
                 It goes from the cells of those lines that see every fin.",
            ),
            Self::XChain => (
                "Take one digit. Join houses that have two places for it end to end, each end \
                 seeing the start of the next.",
                "If the first cell lacks the digit, its partner has it, so the next lacks it, \
                 and so on to the last, which has it. It goes from any cell that sees both ends.",
            ),
            Self::XyChain => (
                "A chain of cells with two candidates each, where each sees the next and shares \
                 a digit with it. Both ends have the same digit left over.",
                "If the first cell is not that digit, each cell forces the next, until the last \
                 is. It goes from any cell that sees both ends.",
            ),
            Self::FinnedJellyfish => (
                "A jellyfish that is spoilt by a few more places, the fins, all in one box.",
                "Either a fin has the digit or the jellyfish holds. What the jellyfish would \
                 remove still goes, if it also sees every fin.",
            ),
            Self::SashimiJellyfish => (
                "A finned jellyfish in which one line has a single place besides its fins.",
                "Either a fin has the digit, or the four lines put it in the four cover lines. \
                 It goes from the cells of those lines that see every fin.",
            ),
            Self::SueDeCoq => (
                "Two or three cells where a box meets a line, with at least two candidates too \
                 many. Find cells in the line and cells in the box that take up different ones \
                 of those digits.",
                "Together the cells have just as many digits as they need, and none can be used \
                 twice. So each is used, and goes from the rest of its line or box.",
            ),
            Self::Aic => (
                "Alternate strong links (a cell with two candidates, or a house with two places \
                 for a digit) with weak links (two candidates that cannot both be true). Begin \
                 and end with a strong one.",
                "If the first candidate is false the last is true, so whatever clashes with both \
                 goes. If the ends also exclude each other, the chain is a loop, and the same \
                 holds at every weak link.",
            ),
            Self::AlsXz => (
                "Two almost locked sets: each is n cells of one house with n + 1 candidates. \
                 They share a digit X, whose places in them all see each other, and another \
                 digit Z.",
                "Only one set can have X. The other must use all its other digits, so one of \
                 them has Z. It goes from any cell that sees every Z in both.",
            ),
            Self::AlignedPairExclusion => (
                "Two cells that both see several cells with two candidates. List the ways to \
                 fill the two.",
                "A pair of digits that would empty a cell that sees them both is impossible. A \
                 candidate that is in no possible pair goes.",
            ),
            Self::GroupedAic => (
                "An alternating chain in which a link may end on a group: the places for a digit \
                 where a box meets a line.",
                "A group is true if any of its cells has the digit, and then rules it out for \
                 every cell that sees the whole group. The chain's argument is unchanged.",
            ),
            Self::AlsXyWing => (
                "Three almost locked sets, joined as an XY-wing's cells are: the middle set \
                 shares X with one and Y with the other, and the outer two both have Z.",
                "If one outer set lacks Z it must have X, so the middle set has Y, so the other \
                 outer set has Z. It goes from any cell that sees every Z in both.",
            ),
            Self::AlsChain => (
                "Four or more almost locked sets in a row. Each shares with the next a digit \
                 whose places in them all see each other, and both end sets have a digit Z.",
                "A set that loses one digit must hold all its others, so without Z in the first \
                 set each forces the next, until the last has Z. It goes from any cell that sees \
                 every Z in both ends.",
            ),
            Self::AlsAic => (
                "An alternating chain in which some strong links are almost locked sets: n cells \
                 of one house with n + 1 candidates.",
                "Such a set can spare only one digit, so any two of its digits are strongly \
                 linked. The chain's argument is unchanged.",
            ),
            Self::DeathBlossom => (
                "A stem cell, and for each of its candidates a petal: an almost locked set that \
                 would lose that digit to the stem. Every petal has a digit Z.",
                "Whatever the stem is, one petal is locked and must hold Z. It goes from any \
                 cell that sees every Z in the petals.",
            ),
            Self::AlignedTripleExclusion => (
                "Three cells that all see several cells with two or three candidates. List the \
                 ways to fill the three.",
                "Digits that would empty a cell that sees them all are impossible together. A \
                 candidate that is in no possible filling goes.",
            ),
            Self::FrankenFish => (
                "A fish that uses boxes: among the rows that need the digit, or among the \
                 columns that cover its places. It may have fins.",
                "Any n houses with no place in common need the digit n times. If n other houses \
                 hold all those places, they have none to spare for their other cells.",
            ),
            Self::MutantFish => (
                "A fish that mixes rows and columns on the same side, with or without boxes and \
                 fins.",
                "Any n houses with no place in common need the digit n times. If n other houses \
                 hold all those places, they have none to spare for their other cells.",
            ),
            Self::Nishio => (
                "Take one digit, suppose that it goes in some cell, and follow only that digit \
                 from house to house.",
                "If some house is left with no place for the digit, the supposition was false.",
            ),
            Self::Template => (
                "Take one digit, and list every way to put it once in each row, column and box. \
                 This is work for a computer.",
                "The solution uses one of those ways. A cell that is in none cannot have the \
                 digit, and a cell that is in all must.",
            ),
            Self::CellForcingChain => (
                "Take a cell, and follow a chain from each of its candidates in turn.",
                "One of the candidates is true, so whatever follows from all of them is true.",
            ),
            Self::RegionForcingChain => (
                "Take a digit in a house, and follow a chain from each of its places in turn.",
                "One of the places has the digit, so whatever follows from all of them is true.",
            ),
            Self::DigitForcingChain => (
                "Take one candidate. Follow what happens if it is true, and what happens if it \
                 is false.",
                "It is one or the other, so whatever follows from both is true.",
            ),
            Self::DynamicForcingChain => (
                "Suppose something, and keep track of all that it removes, so that later links \
                 can rest on several earlier ones.",
                "Each link is forced by those before it. A supposition that ends in a \
                 contradiction is false, and what follows from every case is true.",
            ),
            Self::NestedForcingChain => (
                "A dynamic forcing chain that gets stuck, and goes on by proving a smaller chain \
                 under its own supposition. Only the hardest puzzles known need one.",
                "The inner chain is sound wherever the supposition holds, so its conclusion can \
                 serve as one more link of the outer chain.",
            ),
            Self::CageSum => (
                "A cage with one empty cell.",
                "The cage adds up to its sum, so the last cell takes what the others leave.",
            ),
            Self::Innie => (
                "A row, column or box, or two or three together, whose cages fill all of it but \
                 one empty cell.",
                "A house of nine adds up to 45. Take away its cages and its other digits, and \
                 what is left is the cell. Players call this the rule of 45.",
            ),
            Self::Outie => (
                "A row, column or box, or two or three together, covered by cages that stick out \
                 by one empty cell.",
                "A house of nine adds up to 45. Whatever its cages make beyond that must be in \
                 the cell that sticks out.",
            ),
            Self::CageCombination => (
                "A cage whose sum is very small or very large for its size, such as 3, 4, 16 or \
                 17 in two cells. Digits that are placed shorten the list further.",
                "The digits of a cage all differ, so only a few sets of them make its sum. A \
                 digit that is in none of those cannot be in the cage.",
            ),
            Self::CageFit => (
                "A cage whose cells have lost some candidates. Try each candidate, and see \
                 whether the other cells can make up the rest.",
                "A candidate that is part of no way to make the sum is false.",
            ),
            Self::Thermometer => (
                "A thermometer that is long, or that has a placed digit or a cell with few \
                 candidates.",
                "Its digits rise from the bulb. Each cell is above the least that the cell before \
                 it can hold, and below the most that the cell after it can hold.",
            ),
            Self::KropkiDot => (
                "A black dot, or any dot beside a cell with few candidates.",
                "A white dot joins consecutive digits, and a black dot a digit and its double. A \
                 candidate with no partner across the dot is false, and a digit that every pair \
                 has is at the dot.",
            ),
            Self::ArrowSum => (
                "A long arrow, a circle with small candidates, or an arrow with few empty cells.",
                "The digits along an arrow add up to its circle. They may repeat, unless they see \
                 each other. A candidate that is part of no such sum is false.",
            ),
            Self::CageMustHold => (
                "A digit that is in every combination that a cage has left, as 1 is when three \
                 cells make 8.",
                "The digit is somewhere in the cage. If only one cell can take it, it goes there, \
                 and otherwise no cell that sees all its places can have it.",
            ),
            Self::CommonPeer => (
                "A digit with two or three places in a house, and a cell elsewhere that sees them \
                 all: along a diagonal, within a cage or a region, or by a knight's or a king's \
                 move.",
                "The house must hold the digit in one of those places, and each of them rules it \
                 out of that cell.",
            ),
            Self::HiddenWindow => (
                "In a windoku, the nine cells that three rows or columns have left beside their \
                 two windows, and the nine that are in line with no window.",
                "Three rows hold each digit three times, and their two windows take two of each. \
                 What is left holds each digit once, like any house. So does the last set of \
                 nine, which is what the other eight leave.",
            ),
            Self::LawOfLeftovers => (
                "In a jigsaw, some rows or columns side by side, and as many regions that nearly \
                 cover them.",
                "Both hold each digit equally often. Leave out the cells that they share, and the \
                 cells that only the lines have hold the same digits as those that only the \
                 regions have.",
            ),
            Self::CageSplitting => (
                "A cage that crosses the edge of a house, where the rule of 45 gives the sum of \
                 one part.",
                "Each part then has a sum of its own, and works as a smaller cage with fewer \
                 combinations.",
            ),
            Self::Innies => (
                "One or more houses whose cages fill all but a few cells.",
                "Those cells add up to what the cages leave of 45 a house. They work as a cage \
                 does, except that cells which do not see each other may repeat a digit.",
            ),
            Self::Outies => (
                "One or more houses covered by cages that stick out by a few cells.",
                "Those cells add up to what the cages make beyond 45 a house. They work as a cage \
                 does, except that cells which do not see each other may repeat a digit.",
            ),
            Self::CageOverlap => (
                "A house in which all the places for a digit lie in one cage.",
                "The house must hold the digit, so the cage has it. Every combination that lacks \
                 it is ruled out.",
            ),
            Self::CageConflict => (
                "A cage, and a cell or another cage that sees all of it, each with few choices \
                 left.",
                "A combination that would leave the other with nothing is ruled out. Two cells \
                 that make 5 need a 3 or a 4, so two beside them that make 7 cannot be 3+4.",
            ),
            Self::InnieOutieDifference => (
                "A house with a cell or two that its cages leave over, and a cell or two by which \
                 they stick out.",
                "The rule of 45 gives neither sum, but it gives their difference. A candidate on \
                 one side that the other side cannot match is false.",
            ),
        };
        Lesson { look_for, why }
    }
}
