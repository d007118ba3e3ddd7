package dev.galley.serve;

import dev.galley.site.Site;

/** A site, numbered so that a slow thread cannot put an older one in a tab after a newer. */
record Edition(long number, Site site) {}
