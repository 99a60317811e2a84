### The frame of the page: the header, notices, and what several screens say.

page-close = Close
