package dev.galley.serve.preview;

import dev.galley.site.Site;

/** A site, numbered so that a slow thread cannot put an older one in a tab after a newer. */
public record SiteRevision(long number, Site site) {}
