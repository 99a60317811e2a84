### A grid in a terminal. Each word of the key follows the sign that it explains.

cli-draw-place = place
cli-draw-remove = remove
cli-draw-filled = filled
cli-draw-entry = the player's entry
cli-draw-doubtful = doubtful
# Stands before a chain in Eureka notation.
cli-draw-eureka = Eureka:
