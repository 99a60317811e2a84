//! A game: a puzzle and a list of moves.
