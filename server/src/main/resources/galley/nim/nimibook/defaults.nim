## The values of the settings that a book leaves out.

import ./types

proc setDefaults*(book: var Book) =
  ## Fills in the settings that are empty.
  const defaults = BookConfig(title: "My book", language: "en-us", description: "a book built with nimibook",
    default_theme: "light", preferred_dark_theme: "navy", git_repository_icon: "fa-github")
  for value, defaultValue in fields(book.cfg, defaults):
    if value == "":
      value = defaultValue
  if book.theme_option.len == 0:
    book.theme_option = {"light": "Light", "rust": "Rust", "coal": "Coal", "navy": "Navy", "ayu": "Ayu"}.toTable
