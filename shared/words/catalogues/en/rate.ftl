### How hard a puzzle is. A level is an adjective within a sentence, and its .title is a label.

level-easy = easy
    .title = Easy
level-medium = medium
    .title = Medium
level-hard = hard
    .title = Hard
level-expert = expert
    .title = Expert
level-extreme = extreme
    .title = Extreme

rate-minutes = { $low ->
    [0] under { $high } min
   *[other] { $low }-{ $high } min
}
rate-not-a-rating = { $text } is not a rating from 0.0 to 20.0, with one decimal at most
# The names are keywords, and stay as they are.
rate-not-a-level = { $text } is not a level: easy, medium, hard, expert or extreme
rate-classic-only = the SE scale is for classic puzzles only
