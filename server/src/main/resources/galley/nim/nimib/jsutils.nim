## Blocks that run in the page.
