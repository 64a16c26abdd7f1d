package org.unscramble.jobs.devices;

import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Tells the user where tasks ran, so that an idle GPU or a slow fallback is seen. */
public final class PlaceList {
    private static final int MOST_LISTED = 4;

    private PlaceList() {}

    public static String list(Collection<String> places) {
        Set<String> distinct = new TreeSet<>(places);
        return distinct.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (distinct.size() > MOST_LISTED ? " and " + (distinct.size() - MOST_LISTED) + " more" : "");
    }
}
