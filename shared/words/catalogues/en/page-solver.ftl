### The Solver, and the path of steps that it and a game lead to.

## The slider

path-previous = Previous step
path-slider = Step
path-next = Next step

## Where the reader is. These are also spoken, as `path-place`.

path-overview = Overview
path-end = The end
path-step = Step { $place }
path-step-of = Step { $place } of { $count }
path-place = { $place }.
path-stopped = The search for more steps was stopped.

## The panel of a path

path-explanation = Explanation
path-begin = Walk through the steps
path-short = The short path
path-short-about = The fewest hard steps, rather than the simplest each time
path-all-marks = Always show candidates
path-six = The six basic rules only
path-six-about = Singles, pointing, claiming and pairs
path-proved = Every digit is proved.
path-again = Start again
path-take-simplest = Take the simplest path
path-widen = Use every technique
path-seeking-short = Looking for a short path…
path-working = Working out the steps: { $count } so far…
path-ends-short = { $left ->
    [one] This is as far as the steps go, with { $left } cell to fill.
   *[other] This is as far as the steps go, with { $left } cells to fill.
}
path-run-out = { $steps ->
    [one] { $left ->
        [one] The rules run out after { $steps } step, with { $left } cell unproved.
       *[other] The rules run out after { $steps } step, with { $left } cells unproved.
    }
   *[other] { $left ->
        [one] The rules run out after { $steps } steps, with { $left } cell unproved.
       *[other] The rules run out after { $steps } steps, with { $left } cells unproved.
    }
}
path-six-run-out = { $steps ->
    [one] { $left ->
        [one] The six rules run out after { $steps } step, with { $left } cell unproved.
       *[other] The six rules run out after { $steps } step, with { $left } cells unproved.
    }
   *[other] { $left ->
        [one] The six rules run out after { $steps } steps, with { $left } cell unproved.
       *[other] The six rules run out after { $steps } steps, with { $left } cells unproved.
    }
}

## The list of steps

path-candidates = { $count } candidates
path-run = Steps { $first } to { $last }: { $kind }
path-steps = The steps
path-rests-on = This rests on

## The path from a game's position

path-title = Solution path
path-to-game = To the game
path-pick = Pick a cell to see what its digit rests on.
path-game-stays = Your game stays as it is.
path-why = Why { $digit } in { $cell }?
path-from-position = { $left ->
    [one] From your position, with { $left } cell to fill
   *[other] From your position, with { $left } cells to fill
}
path-mended = { CAPITAL(JOIN($mistakes, with: "; ")) }. The path starts with that put right.

## Before there is a puzzle

solver-about = A neural network solves the puzzle, and names each rule that it uses. It takes no
    cages, lines or dots: the rule engine proves those.
solver-samples = Samples
solver-take-sample = Or take a sample
solver-sample-taken = The sample is on the board.
solver-seventeen = 17 clues
solver-solve = Solve

## The user's own models

own-model-panel = Run your own model
own-model-choose = Choose a model
own-model-about = Choose a reasoner or a network that the trainer exported as an ONNX file, or drop
    it on this screen. It stays on your device.
own-model-taken = The solver now runs { $name }.
# $why is a sentence, such as one of the next two.
own-model-refused = { $name } was not taken. { $why }
own-model-too-large = It is over the limit of { $limit } MB.
own-model-unreadable = It could not be read.
own-model-as-reasoner = Running your model, { $name }, as the reasoner.
own-model-as-flagship = Running your model, { $name }, as the flagship. It gives the Solver’s
    hunches, and solves alone in the Lab.
own-model-give-up = Use the built-in model

## A solve as a whole

solver-change = Change puzzle
solver-already-solved = Already solved
solver-exactly = Solved by the exact solver
solver-failed = Not solved by the network
solver-solving = The network is solving…
solver-loading = Loading the network…
solver-not-yet = Not solved yet
solver-full = Every cell is filled, and the grid keeps all the rules.
solver-working = The network is working
solver-play = Play this puzzle yourself
solver-to-lab = Watch the flagship in the Lab
solver-to-short = The short path, by the rules alone
solver-use-exact = Use the exact solver
solver-no-rule = The network named no rule.
solver-all-confirmed = The rule engine confirms every rule that the network named.
solver-read-first = Read round 1
solver-read-short = Read the short path
solver-solved = { $count ->
    [one] Solved by the network in { $count } round
   *[other] Solved by the network in { $count } rounds
}
solver-stuck = { $empty ->
    [one] The network did not solve this puzzle. With { $empty } cell to fill, it reads no rule and
        has no hunch.
   *[other] The network did not solve this puzzle. With { $empty } cells to fill, it reads no rule
        and has no hunch.
}
solver-wrong = { $wrong ->
    [one] The network did not solve this puzzle. Its last grid has { $wrong } wrong digit, struck
        through.
   *[other] The network did not solve this puzzle. Its last grid has { $wrong } wrong digits, struck
        through.
}
solver-doubted = { $doubted ->
    [one] The rule engine cannot confirm { $doubted } round.
   *[other] The rule engine cannot confirm { $doubted } rounds.
}
solver-summary = { $count ->
    [one] { $hunches ->
        [0] { $count } round, and no hunch
       *[other] { $count } round, with { $hunches } hunch
    }
   *[other] { $hunches ->
        [0] { $count } rounds, and no hunch
        [one] { $count } rounds, with { $hunches } hunch
       *[other] { $count } rounds, with { $hunches } hunches
    }
}
solver-not-taken = The network takes no rule but houses, so it cannot take this puzzle ({ $rules }).
solver-pick = Pick a cell to see why its digit is right.
solver-how = Each round makes every move that the network reads for one rule. The rule engine only
    checks it afterwards. This network was taught the rules, and did not discover them. Where it
    reads none, a second network, the flagship, gives a hunch. The flagship was taught no rule.

## Rounds

round-stopped = The network was stopped before it had an answer.
round-proof-stopped = The search for a proof was stopped.
round-place = Round { $place } of { $count }
round-place-and-rule = Round { $place } of { $count }: { $rule }
round-previous = Previous round
round-slider = Round
round-next = Next round
round-by-rule = The solve by rule
round-uses = { $rule } × { $count }
round-wrong = Wrong
round-proved = Proved afterwards
round-not-proved = Not proved yet
round-confirmed = Confirmed
round-not-confirmed = Not confirmed
# A screen reader says it after a move.
round-move-not-confirmed = , not confirmed
round-how-sure = How sure
round-too-unsure = Too unsure to act
round-proof = Proof
round-proving = Looking for a proof…
