package dev.galley.book.settings;

import dev.galley.diagnostic.Location;

/** One {@code [output.NAME]} table other than {@code html}. */
public record BackendSettings(String name, Location location) {}
