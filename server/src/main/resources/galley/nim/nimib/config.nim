## nimib's settings. Galley reads `nimib.toml` itself, and `nbInit` puts the folders into `nb.cfg`.

template loadTomlSection*(arguments: varargs[untyped]): untyped =
  {.error: "Galley does not cover nimib's loadTomlSection; parse nb.rawCfg with a TOML library".}

template loadNimibCfg*(arguments: varargs[untyped]): untyped =
  {.error: "Galley does not cover nimib's loadNimibCfg; after nbInit, the settings are in nb.cfg and nb.rawCfg".}

template getNimibVersion*(): string =
  ## The version of nimib that Galley stands in for.
  "0.3.12"
