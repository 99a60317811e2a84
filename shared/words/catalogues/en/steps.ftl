### What the steps of every technique share.

# After a sentence which says that some cells see others, by a variant's rules.
step-far-rules = This counts { AND($rules) }.
# A candidate, as an item of a list.
step-candidate = { $digit } in { $cell }

## A step's conclusion.

step-place = So { $cell } is { $digit }.
step-place-several = So { AND($entries) }.
step-entry = { $cell } is { $digit }
step-remove = So remove { AND($digits) } from { AND($cells) }.
step-remove-several = So remove { step-blocks }.
step-blocks = { $blocks ->
    [2] { JOIN($blocks, with: ", and ") }
   *[other] { JOIN($blocks, with: "; ") }
}
step-block = { AND($digits) } from { AND($cells) }

## The key to a step's picture: what each colour of candidate stands for.

role-x = X
role-z = Z
role-in-line = within the line
role-in-box = within the box
role-in-both = within both
role-one-true = one of these is true
role-first-choice = first choice: either
role-second-choice = second choice: either
role-or = or
role-first-group = first group
role-second-group = second group
role-fin = fin
role-extra = extra
role-emptied = what it would empty
role-supposed = supposed
role-true = then true
role-false = then false
role-pattern = pattern
